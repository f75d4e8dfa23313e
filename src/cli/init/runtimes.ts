/** What a new project does differently on each runtime. */
export interface StarterRuntime {
  /** Of its source files. Node 20 runs no TypeScript, and infers the same types in JavaScript. */
  extension: "ts" | "js";
  /** Starts a script. */
  start: string;
  install: string;
  /** Runs a script of package.json. */
  run: string;
  test: string;
  check: string;
  lint: string;
  /** Starts the `docroute` command, in a script. */
  docroute: string;
  /** The GitHub action that installs the runtime. */
  setUp: string;
  /** Puts the tool on PATH. */
  link: string;
  /** Has the compiler and a linter among its dependencies, and a file of settings for each. */
  needsCompiler: boolean;
}

export const RUNTIMES: Record<"deno" | "bun" | "node", StarterRuntime> = {
  deno: {
    extension: "ts",
    // `-P` takes the permissions from deno.json, and without `-q` Deno calls that experimental at every start.
    start: "deno run -qP",
    install: "deno install",
    run: "deno task",
    // One test starts `docroute check`.
    test: "deno test -A",
    check: "deno check && deno run -A node_modules/docroute/bin/docroute.js check .",
    lint: "deno lint",
    docroute: "deno run -A node_modules/docroute/bin/docroute.js",
    setUp: "denoland/setup-deno@v2",
    // `deno install --global` does not see a package that package.json names by its path.
    link: 'mkdir -p ~/.local/bin && ln -s "$PWD"/bin/* ~/.local/bin',
    needsCompiler: false,
  },
  bun: {
    extension: "ts",
    start: "bun",
    install: "bun install",
    run: "bun run",
    test: "bun test",
    check: "tsc && bun --bun docroute check .",
    lint: "oxlint",
    docroute: "bun --bun docroute",
    setUp: "oven-sh/setup-bun@v2",
    link: "bun link",
    needsCompiler: true,
  },
  node: {
    extension: "js",
    start: "node",
    install: "npm install",
    run: "npm run",
    test: "node --test",
    check: "tsc && docroute check .",
    lint: "oxlint",
    docroute: "docroute",
    setUp: "actions/setup-node@v4",
    link: "npm link",
    needsCompiler: true,
  },
};
