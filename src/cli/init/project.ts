import { OLDEST_BUN } from "../build/bun.ts";
import { isGitUrl } from "./origin.ts";
import { programFiles, variableFor } from "./program.ts";
import { RUNTIMES, type StarterRuntime } from "./runtimes.ts";
import { releaseWorkflow } from "./workflow.ts";

/** What `init` was asked for. `name` has no character that would need escaping. */
export interface Starter {
  name: string;
  runtime: keyof typeof RUNTIMES;
  /** Where docroute is installed from. */
  specifier: string;
}

const NPM_NOTE = `This project needs npm to install. It gets docroute from a git URL, which Deno's
installer does not accept.

`;

const VENDOR_NOTE = `\`vendor\` holds the copy of docroute that this project installs. Commit it, so
that the project also installs on other machines.

`;

const PERMISSIONS_NOTE = `Add to the permissions in \`deno.json\` as the tool grows. docroute never asks for
one: a variable or a configuration file that it may not read counts as absent.

`;

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** Deno does not find `npm:docroute/lint` if docroute was installed from an archive or a folder. */
const DENO_LINT_PLUGIN = "./node_modules/docroute/dist/lint.js";

const OXLINT_SETTINGS = json({
  jsPlugins: ["docroute/lint"],
  rules: { "docroute/usage": "error", "docroute/notes": "warn" },
});

/** The files of a new project. */
export function starterFiles(starter: Starter): Record<string, string> {
  const { name, runtime } = starter;
  return {
    "package.json": manifest(starter),
    ...runtime === "deno" && denoFiles(name),
    ...RUNTIMES[runtime].needsCompiler &&
      { "tsconfig.json": compilerSettings(RUNTIMES[runtime]), ".oxlintrc.json": OXLINT_SETTINGS },
    ".github/workflows/release.yml": releaseWorkflow(RUNTIMES[runtime], firstSteps(starter)[0]!),
    // The user's own settings may also tell git to ignore what is in `vendor`.
    ".gitignore": `dist/\nnode_modules/\n${hasCopy(starter) ? "!/vendor/**\n" : ""}`,
    "README.md": readme(starter),
    ...programFiles(name, runtime),
  };
}

/** The commands that take a new project to its first output and its tests. */
export function firstSteps(starter: Starter): string[] {
  const { install, start, extension, run } = RUNTIMES[starter.runtime];
  return [needsNpm(starter) ? RUNTIMES.node.install : install, `${start} cli.${extension} greet Ada`, `${run} test`];
}

/** A paragraph on where docroute is installed from, unless that is the registry. */
export function installNote(starter: Starter): string {
  return needsNpm(starter) ? NPM_NOTE : hasCopy(starter) ? VENDOR_NOTE : "";
}

function needsNpm({ runtime, specifier }: Starter): boolean {
  return runtime === "deno" && isGitUrl(specifier);
}

function hasCopy({ specifier }: Starter): boolean {
  return specifier.startsWith("file:vendor/");
}

function manifest({ name, runtime, specifier }: Starter): string {
  const { start, test, check, lint, docroute, extension, needsCompiler } = RUNTIMES[runtime];
  const entry = `cli.${extension}`;
  return json({
    name: name.toLowerCase(),
    version: "0.1.0",
    type: "module",
    private: true,
    bin: { [name]: runtime === "deno" ? `bin/${name}` : entry },
    scripts: {
      start: `${start} ${entry}`,
      test,
      check,
      lint,
      binary: `${docroute} build ${entry}`,
      archives: `${docroute} build ${entry} --target=all`,
    },
    dependencies: { docroute: specifier },
    devDependencies: { "@types/node": "*", ...needsCompiler && { oxlint: "*", typescript: "*" } },
  });
}

function denoFiles(name: string): Record<string, string> {
  return {
    "deno.json": json({
      permissions: { default: { env: [variableFor(name)] } },
      lint: { plugins: [DENO_LINT_PLUGIN] },
    }),
    [`bin/${name}`]: `#!/bin/sh
# Deno looks for deno.json and for imports beside a link, not beside the file that it leads to.
exec ${RUNTIMES.deno.start} "$(dirname "$(readlink -f "$0")")/../cli.ts" "$@"
`,
  };
}

function compilerSettings({ extension }: StarterRuntime): string {
  return json({
    compilerOptions: {
      target: "esnext",
      module: "preserve",
      types: ["node"],
      strict: true,
      noEmit: true,
      ...extension === "ts" ? { allowImportingTsExtensions: true } : { checkJs: true },
    },
  });
}

function readme(starter: Starter): string {
  const { name, runtime } = starter;
  const { run, link } = RUNTIMES[runtime];
  const block = (...lines: string[]) => ["```sh", ...lines, "```"].join("\n");
  return `# ${name}

${block(...firstSteps(starter))}

${installNote(starter)}${runtime === "deno" ? PERMISSIONS_NOTE : ""}Check the types and the usage texts:

${block(`${run} check`, `${run} lint`)}

An editor with the extension for ${runtime === "deno" ? "Deno" : "oxlint"} underlines a mistake in a usage text.

Put it on PATH, and turn on completion (also for zsh, fish, nushell and
powershell):

${block(link, `eval "$(${name} completion bash)"`)}

With Bun ${OLDEST_BUN} or later, make a binary in \`dist\`:

${block(`${run} binary`)}

On GitHub, pushing a tag such as \`v0.1.0\` makes a release with an archive for
each platform. The steps are in \`.github/workflows/release.yml\`.
`;
}
