import { runtime } from "../host/host.ts";
import { STDERR, STDOUT } from "../host/runtime.ts";
import { isClosedPipe, writeAll } from "../host/write.ts";
import type { Dictionary } from "../infer/args.ts";
import { splitLines } from "../text/lines.ts";
import { readSection } from "../usage/section.ts";
import { UsageSyntaxError } from "../usage/syntax_error.ts";
import { throwerFor } from "../usage/throw_at.ts";
import { createParser } from "./parser.ts";

/**
 * The settings of {@link docopt}.
 * @internal
 */
export interface DocoptOptions {
  /**
   * The command line, without the program's name. A string is split at spaces. Default: the command line of the
   * process.
   */
  argv?: readonly string[] | string;
  /** If `true`, `-h` and `--help` print the help text and exit. Default: `true`. */
  help?: boolean;
  /** The text that `--version` prints. Without this setting, `--version` is an option like any other. */
  version?: string | null;
  /**
   * If `true`, options must come first. After the first word that is not an option, no word is read as an option.
   * Default: `false`.
   */
  optionsFirst?: boolean;
  /** The name that npm's `docopt` uses for `optionsFirst`. */
  options_first?: boolean;
  /**
   * If `false`, `docopt` throws instead of printing and exiting. It throws a {@link DocoptExit} for a wrong command
   * line, and a `DocoptLanguageError` for a mistake in the help text. For help and the version, it throws an `Error`
   * whose message is the text to print. Default: `true`.
   */
  exit?: boolean;
  /** Accepted and ignored, as in npm's `docopt`. */
  name?: string | null;
}

/**
 * The error that {@link docopt} throws for a wrong command line, if `exit` is `false`. Its message says what is wrong,
 * and ends with the usage lines.
 *
 * @example
 * ```ts
 * import { docopt, DocoptExit } from "docroute/docopt";
 *
 * try {
 *   docopt("Usage: greet <name>", { argv: [], exit: false });
 * } catch (error) {
 *   if (error instanceof DocoptExit) console.log(error.message);
 * }
 * // prints: missing <name>
 * // prints: Usage: greet <name>
 * ```
 */
export class DocoptExit extends Error {
  /** Always `"DocoptExit"`. */
  override name = "DocoptExit";
}

const SETTINGS = ["argv", "help", "version", "optionsFirst", "options_first", "exit", "name"];

/**
 * Parses a command line as docopt does, and returns the values by docopt name.
 *
 * For help and the version, it prints the text and exits with 0. For a mistake in the command line or in the help text,
 * it prints the error and exits with 1.
 *
 * @typeParam Usage The type of the help text. It is inferred.
 *
 * @example
 * ```ts
 * import { docopt } from "docroute/docopt";
 *
 * const dictionary = docopt("Usage: greet <name> [--loud]", { argv: ["Ada"] });
 * console.log(dictionary["<name>"].length); // 3
 * ```
 */
export function docopt<const Usage extends string>(doc: Usage, options: DocoptOptions = {}): Dictionary<Usage> {
  const unknown = Object.keys(options).find((key) => !SETTINGS.includes(key));
  if (unknown) throw new TypeError(`unrecognized argument to docopt: ${unknown}`);
  const { argv = runtime().args(), help = true, version, exit = true } = options;

  function stop(error: Error, code: number): never {
    if (!exit) throw error;
    try {
      writeAll({ ownsProcess: false }, code ? STDERR : STDOUT, new TextEncoder().encode(`${error.message}\n`));
    } catch (failure) {
      // Help that is lost to a full disk is no success.
      if (!code && !isClosedPipe(failure)) throw failure;
    }
    // The write is complete or cannot be, so exiting cuts nothing short.
    return runtime().exit(code);
  }

  let parser;
  try {
    parser = createParser<string>(doc).withOptions({
      optionsFirst: options.optionsFirst ?? options.options_first,
      env: runtime().env(),
    });
  } catch (error) {
    if (error instanceof UsageSyntaxError) stop(error, 1);
    throw error;
  }
  const versioned = version ? parser.withVersion(`${version}`) : parser;
  const result = (help ? versioned : versioned.disableHelp()).parse(
    typeof argv === "string" ? argv.match(/\S+/g) ?? [] : argv,
  );

  if (result.kind === "help") stop(new Error(result.help.trim()), 0);
  if (result.kind === "version") stop(new Error(result.version), 0);
  if (result.kind === "error") stop(new DocoptExit(`${result.message}\n${usageSection(doc)}`), 1);
  // docopt sorts its keys, which shows when a program prints them.
  return Object.fromEntries(Object.entries(result.dictionary).sort(([a], [b]) => a < b ? -1 : 1)) as Dictionary<Usage>;
}

function usageSection(doc: string): string {
  const lines = splitLines(doc);
  const { start, end } = readSection(lines, throwerFor(lines));
  return lines.slice(start, end).join("\n");
}
