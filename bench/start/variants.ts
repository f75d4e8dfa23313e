// The tools that are measured beside the plain Naval Fates. They are written out afresh, as some are long.

const many = (length, make) => Array.from({ length }, (_, index) => make(index)).join("");

const router = (imports, commands, more = "") =>
  `import { createRouter } from "docroute";
${imports}
export const run = (argv) => createRouter({ name: "naval_fate", commands: [${commands}]${more} }).main(argv);
`;

const NAVAL_FATE = 'import { mine, ship } from "./docroute.js";';
const lazyEntry = (name, file) =>
  `\n  { name: "${name}", summary: "Work on ${name}.", load: () => import("./${file}.js") },`;
const lazyTool = (size) =>
  router("", many(size - 1, (n) => lazyEntry(`thing${n}`, `things/thing${n}`)) + lazyEntry("mine", "things/mine"));
// The same tool with its table as data. Deno would follow a template literal in `import()`, but not a variable.
function computedTool(size) {
  const names = [...Array.from({ length: size - 1 }, (_, n) => `thing${n}`), "mine"];
  const rows = JSON.stringify(names.map((name) => [name, `Work on ${name}.`]));
  return router(
    `const load = (file) => import(file);\nconst rows = ${rows};`,
    "...rows.map(([name, summary]) => ({ name, summary, load: () => load(`./things/${name}.js`) }))",
  );
}
const thing = (n) => `{ usage: ship.usage.replaceAll("ship", "thing${n}"), handler() {} }`;
const withSchema = (from) =>
  `import * as z from "${from}";\n${NAVAL_FATE}\nconst schema = { x: z.coerce.number(), y: z.coerce.number() };`;

export function variantFiles(mineSource) {
  return {
    "empty.js": "export function run() {}\n",
    "things/mine.js": `${mineSource}\nexport default mine;\n`,
    ...Object.fromEntries(
      Array.from(
        { length: 999 },
        (_, n) => [`things/thing${n}.js`, `export const usage = "Usage: t thing${n}";\nexport function handler() {}\n`],
      ),
    ),
    "lazy_2.js": lazyTool(2),
    "lazy_1000.js": lazyTool(1000),
    "computed_1000.js": computedTool(1000),
    // The same table with no router: what the runtime takes to read it.
    "table_1000.js": lazyTool(1000).replace(/^import .*/, "const createRouter = () => ({ main() {} });"),
    "eager_100.js": router(NAVAL_FATE, `${many(99, (n) => `${thing(n)},\n`)} mine`),
    "stdout.js": router(
      NAVAL_FATE,
      "ship, { ...mine, handler: (args, { stdout }) => stdout.write(`set ${args.x} ${args.y} ${args.drifting}\\n`) }",
    ),
    "completing.js": router(NAVAL_FATE, "ship, mine", ', completion: () => import("docroute/completion")'),
    "plugins.js": router(
      `import { config } from "docroute/config";\nimport { prompts } from "docroute/prompts";\n${NAVAL_FATE}`,
      "ship, mine",
      ', version: "2.0.0", plugins: [config({ files: ["fate.toml", { user: "naval-fate/config.toml" }] }), prompts()]',
    ),
    "zod.js": router(withSchema("zod"), "ship, { ...mine, schema }"),
    "zod_mini.js": router(withSchema("zod/mini"), "ship, { ...mine, schema }"),
    "zod_mine.js": `${withSchema("zod")}\nexport default { ...mine, schema };\n`,
    "zod_lazy.js": router(NAVAL_FATE, `ship, ${lazyEntry("mine", "zod_mine")}`),
  };
}
