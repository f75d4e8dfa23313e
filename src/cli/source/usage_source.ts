import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "../../dispatch/api/errors.ts";
import type { Position } from "../../text/position.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { FileProblem, type Place, reasonOf } from "../problems.ts";
import { Evaluator } from "./evaluate.ts";
import { isModule, USAGE_SUFFIX } from "./find_files.ts";
import { importedUsage } from "./module_values.ts";
import { positionAt } from "./positions.ts";
import type { KnownText } from "./review.ts";
import { scan } from "./scan.ts";
import { SourceFiles } from "./source_file.ts";
import { readText } from "./text_file.ts";
import { frozenText, pieceAt, placeOf, spanOf, valueOf } from "./traced_text.ts";
import { textsNamedUsage, textsWrittenIn, type WrittenText } from "./written_texts.ts";

/** A usage text in a file. */
export interface UsageSource {
  text: string;
  /** The aliases that its module gives it, if they are literal. */
  aliases?: string[];
  /** Turns a place in the text into the place where that was written. */
  locate(at: Position): Place;
}

/** The text of a usage file, or the texts that a module calls `usage`. */
async function usageSourcesIn(name: string): Promise<UsageSource[]> {
  const files = new SourceFiles();
  const texts = (isModule(name) ? textsNamedUsage : textsWrittenIn)(files.open(name), new Evaluator(files));
  return (await Promise.all(texts.map(withValue))).map(sourceOf);
}

export function sourceOf({ pieces, aliases }: KnownText): UsageSource {
  return { text: valueOf(pieces), aliases, locate: (at) => placeOf(spanOf(pieceAt(pieces, at))) };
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

/** Imports the module of a text that cannot be worked out from the code. */
export async function withValue(text: WrittenText): Promise<KnownText> {
  const { file, start, pieces } = text;
  if (pieces) return { ...text, pieces };
  const at = positionAt(file.text, start);
  const module = await importFile(file.name, at);
  const value = module.usage ?? (module.default as { usage?: unknown } | undefined)?.usage;
  if (typeof value !== "string") throw new FileProblem("this usage text is neither a literal nor exported", at);
  return { ...text, pieces: frozenText(value, { file, start, end: start }) };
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
