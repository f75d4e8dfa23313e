import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "../../dispatch/api/errors.ts";
import type { Position } from "../../text/position.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { FileProblem, reasonOf } from "../problems.ts";
import { isModule, USAGE_SUFFIX } from "./find_files.ts";
import { bindingsOf, importedUsage } from "./module_values.ts";
import { scan } from "./scan.ts";
import { readText } from "./text_file.ts";

/** A usage text in a file. */
export interface UsageSource {
  text: string;
  /** The aliases that its module gives it, if they are literal. */
  aliases?: string[];
  /** Turns a place in the text into a place in the file. */
  locate(at: Position): Position;
}

/** The text of a usage file, or the texts that a module has in it. */
export async function usageSourcesIn(file: string): Promise<UsageSource[]> {
  const source = readText(file);
  if (!isModule(file)) return [{ text: source, locate: (at) => at }];

  const tokens = scan(source);
  const sources: UsageSource[] = [];
  const texts = bindingsOf("usage", tokens);
  const aliasLists = bindingsOf("aliases", tokens);
  for (const { form, token, literal, inCommand, scope } of texts) {
    // A lone text's aliases may stand in a command that only names the constant.
    const listed = aliasLists.find((each) => each.scope === scope || texts.length === 1 && each.inCommand)?.literal;
    const aliases = Array.isArray(listed) ? listed : undefined;
    const start = positionAt(source, token.start);
    if (typeof literal === "string") {
      if (form !== "export" && !inCommand && !/usage:/i.test(literal)) continue;
      sources.push({
        text: literal,
        aliases,
        locate: (at) => positionAt(source, token.offsets![offsetOf(literal, at)] ?? token.start),
      });
    } else if (form === "export" || inCommand && token.text === '"') {
      sources.push({ text: await computedUsage(file, start), aliases, locate: () => start });
    }
  }
  return sources;
}

/** The same, but a module that imports its text gives that text. */
export async function commandTextsIn(file: string): Promise<UsageSource[]> {
  const own = await usageSourcesIn(file);
  const specifier = !own.length && importedUsage(scan(readText(file)));
  if (!specifier) return own;
  const other = join(dirname(file), specifier.replace(/\.docopt\.[jt]s$/, USAGE_SUFFIX));
  try {
    return (await usageSourcesIn(other)).map((source) => (grammarOf(source), source));
  } catch (error) {
    throw new FileProblem(`cannot read its usage text from ${other}: ${messageOf(error)}`);
  }
}

/** Only running a module can tell what a text with a substitution says. */
async function computedUsage(file: string, at: Position): Promise<string> {
  const module = await importFile(file, at);
  const text = module.usage ?? (module.default as { usage?: unknown } | undefined)?.usage;
  if (typeof text !== "string") throw new FileProblem("this usage text is neither a literal nor exported", at);
  return text;
}

export async function importFile(file: string, at?: Position): Promise<Record<string, unknown>> {
  try {
    return await import(pathToFileURL(resolve(file)).href);
  } catch (error) {
    const needsOther = (error as { code?: string } | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    const why = needsOther
      ? 'this Node cannot run TypeScript; use "bunx --bun docroute" or "deno run -A npm:docroute"'
      : messageOf(error);
    throw new FileProblem(`cannot be imported: ${why}`, at);
  }
}

/** Reads a text, and reports a fault at its place in the file. */
export function grammarOf({ text, locate }: UsageSource): Grammar {
  try {
    return readUsage(text);
  } catch (error) {
    if (!(error instanceof UsageSyntaxError)) throw error;
    throw new FileProblem(reasonOf(error), locate(error));
  }
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

function offsetOf(text: string, { line, column }: Position): number {
  return text.split("\n", line - 1).reduce((offset, above) => offset + above.length + 1, column - 1);
}
