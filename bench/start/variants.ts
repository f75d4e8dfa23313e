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
/** The command that runs is in a group, so the group's options and the global ones are matched too. */
const LARGE_TOOL = router(
  NAVAL_FATE,
  `${many(98, (n) => `{ usage: ship.usage.replaceAll("ship", "thing${n}"), handler() {} },\n`)}
  { usage: "Usage: naval_fate mine [--field=<name>] <command>", middleware: [(_, next) => next()] }, ship, mine`,
  `, options: "-q, --quiet  Say less.\\n--fleet=<name>  Which one [env: FLEET].", middleware: [(_, next) => next()]`,
);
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
        (
          _,
          n,
        ) => [
          `things/thing${n}.js`,
          `export const usage = "Usage: naval_fate thing${n}";\nexport function handler() {}\n`,
        ],
      ),
    ),
    "lazy_1000.js": lazyTool(1000),
    "docroute_100.js": LARGE_TOOL,
    "stdout.js": router(
      NAVAL_FATE,
      "ship, { ...mine, handler: (args, { stdout }) => stdout.write(`set ${args.x} ${args.y} ${args.drifting}\\n`) }",
    ),
    "config.js": router(
      `import { config } from "docroute/config";\n${NAVAL_FATE}`,
      "ship, mine",
      ', plugins: [config({ files: ["fate.toml", { user: "naval-fate/config.toml" }] })]',
    ),
    "formats.js": withTags(`
  --wait=<t>  [format: duration] [default: 1m30s]
  --max=<n>   [format: size] [default: 4MiB]
  --crew=<n>  [separator: ,] [default: a,b]
  --flag=<p>  [format: key=value] [default: a=b]`),
    "file.js": withTags("\n  --chart=<f>  [format: file] [default: probe.js]"),
    "completing.js": router(NAVAL_FATE, "ship, mine", ', completion: () => import("docroute/completion")'),
    "zod.js": router(WITH_ZOD, "ship, { ...mine, schema }"),
    "zod_at_need.js": router(
      NAVAL_FATE,
      "ship, mine",
      ', options: "--fleet=<name>", schema: { fleet: async () => (await import("zod")).string().min(2) }',
    ),
  };
}

/** For each of the fastest peers: the end of its Naval Fate's definition, and what adds 98 commands like `ship`. */
const MORE_COMMANDS = {
  sade: [
    "  return cli.parse",
    `for (let n = 0; n < 98; n++) {
      cli.command(\`thing\${n} new <name>\`, "Launch.").action(show);
      cli.command(\`thing\${n} move <name> <x> <y>\`, "Steer.").option("--speed", "Knots.", 10).action(show);
      cli.command(\`thing\${n} shoot <x> <y>\`, "Fire.").action(show);
    }
    return cli.parse`,
  ],
  cac: [
    "  return cli.help()",
    `for (let n = 0; n < 98; n++) {
      cli.command(\`thing\${n} <action> [...rest]\`, "Launch.").option("--speed <kn>", "Knots.", { default: 10 }).action(() => {});
    }
    return cli.help()`,
  ],
  gunshi: ["{ ship, mine }", "{ ...Object.fromEntries(things.map((thing) => [thing.name, thing])), ship, mine }"],
  brocli: ["[ship, mine]", "[...things, ship, mine]"],
};

/** `read` gives the source of a peer's Naval Fate. */
export function largePeers(read) {
  return Object.fromEntries(
    Object.entries(MORE_COMMANDS).map(([peer, [place, code]]) => {
      const source = read(`${peer}.js`);
      if (!source.includes(place)) throw new Error(`${peer}.js has changed`);
      const ship = source.match(/^const ship = ([^]*?\n\}\));/m)?.[1].replace('"ship"', "`thing${n}`");
      const things = ship ? `const things = Array.from({ length: 98 }, (_, n) => ${ship});\n` : "";
      return [`${peer}_100.js`, source.replace(place, () => code) + things];
    }),
  );
}
