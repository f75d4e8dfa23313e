// The code of an imported command.
import { dataCode, templateCode } from "../generate/code.ts";

/** A type of context, and the module that exports it. */
export interface OuterContext {
  name: "App" | "Group";
  specifier: string;
}

export interface ModuleSetting {
  /** Whole routes. */
  aliases?: readonly string[];
  outer?: OuterContext;
}

/** A command whose handler prints its values, to be replaced by the real work. */
export function commandModule(usage: string, { aliases = [], outer }: ModuleSetting = {}): string {
  const handler = outer
    ? `export const handler: Handler<typeof usage, ${outer.name}> = (args, { globals, stdout }) => {
  stdout.write(\`\${JSON.stringify({ args, globals }, null, 2)}\\n\`);
};`
    : `export const handler: Handler<typeof usage> = (args, { stdout }) => {
  stdout.write(\`\${JSON.stringify(args, null, 2)}\\n\`);
};`;
  return moduleCode("Handler", outer && importCode(outer.name, outer), usage, aliases, handler);
}

/** A group has no handler. It exports the type of the context that the commands below it get. */
export function groupModule(usage: string, { aliases = [], outer }: ModuleSetting = {}): string {
  const context = `export type Group = ${outer ? "Outer & " : ""}Context<typeof usage>;`;
  return moduleCode("Context", outer && importCode(`${outer.name} as Outer`, outer), usage, aliases, context);
}

export function listCode(items: readonly string[]): string {
  return `[${items.map(dataCode).join(", ")}]`;
}

function importCode(names: string, { specifier }: OuterContext): string {
  return `import type { ${names} } from ${dataCode(specifier)};`;
}

function moduleCode(
  type: string,
  outerImport: string | undefined,
  usage: string,
  aliases: readonly string[],
  last: string,
): string {
  const imports = [`import type { ${type} } from "docroute";`, outerImport].filter(Boolean).join("\n");
  const aliasCode = aliases.length ? `export const aliases = ${listCode(aliases)};` : "";
  return `${[imports, `export const usage = ${templateCode(usage)};`, aliasCode, last].filter(Boolean).join("\n\n")}\n`;
}
