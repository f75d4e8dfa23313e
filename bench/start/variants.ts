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
const thing = (n) => `{ usage: ship.usage.replaceAll("ship", "thing${n}"), handler() {} }`;
const withTags = (options) =>
  router(
    NAVAL_FATE,
    `ship, { ...mine, usage: mine.usage.replace("<y>", "<y> [options]") + ${JSON.stringify(options)} }`,
  );
const WITH_ZOD = `import * as z from "zod";\n${NAVAL_FATE}\nconst schema = { x: z.number().min(0) };`;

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
    "lazy_1000.js": lazyTool(1000),
    "eager_100.js": router(NAVAL_FATE, `${many(99, (n) => `${thing(n)},\n`)} mine`),
    "console.js": router(
      NAVAL_FATE,
      "ship, { ...mine, handler: (args) => console.log(`set ${args.x} ${args.y} ${args.drifting}`) }",
    ),
    "formats.js": withTags(`
  --wait=<t>  [format: duration] [default: 1m30s]
  --max=<n>   [format: size] [default: 4MiB]
  --crew=<n>  [separator: ,] [default: a,b]
  --flag=<p>  [format: key=value] [default: a=b]`),
    "file.js": withTags("\n  --chart=<f>  [format: file] [default: probe.js]"),
    "completing.js": router(NAVAL_FATE, "ship, mine", ', completion: () => import("docroute/completion")'),
    "plugins.js": router(
      `import { config } from "docroute/config";\nimport { prompts } from "docroute/prompts";\n${NAVAL_FATE}`,
      "ship, mine",
      ', version: "2.0.0", plugins: [config({ files: ["fate.toml", { user: "naval-fate/config.toml" }] }), prompts()]',
    ),
    "zod.js": router(WITH_ZOD, "ship, { ...mine, schema }"),
    "zod_at_need.js": router(
      NAVAL_FATE,
      "ship, mine",
      ', options: "--fleet=<name>", schema: { fleet: async () => (await import("zod")).string().min(2) }',
    ),
  };
}
