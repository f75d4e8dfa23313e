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
  /** The words to match; a string is split at spaces. By default, the process's own. */
  argv?: readonly string[] | string;
  /** Answer `-h` and `--help`. On by default. */
  help?: boolean;
  /** What `--version` prints. */
  version?: string | null;
  /** Pass everything from the first positional word on through as typed. */
  optionsFirst?: boolean;
  /** npm docopt's spelling of `optionsFirst`. */
  options_first?: boolean;
  /** `false` throws instead of printing and exiting. */
  exit?: boolean;
  /** Accepted and ignored, as npm's docopt does. */
  name?: string | null;
}

/** With `exit: false`: the command line has a mistake. The message names it, then gives the usage section. */
export class DocoptExit extends Error {
  /** Always `"DocoptExit"`. */
  override name = "DocoptExit";
}

const SETTINGS = ["argv", "help", "version", "optionsFirst", "options_first", "exit", "name"];

/**
 * docopt's classic call: gives the dictionary, or prints and exits.
 * Help and the version exit with 0; a faulty command line or text exits with 1.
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
