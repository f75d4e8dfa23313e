import type { Args, Dictionary } from "../infer/args.ts";
import { readArgv, requestsFor, spellingsOf } from "../match/argv.ts";
import { convertedValue, isConverted } from "../match/convert.ts";
import { explain } from "../match/explain.ts";
import { matchArgv } from "../match/match.ts";
import { type Environment, variablesIn } from "../match/sources/variables.ts";
import { valueOf } from "../match/values.ts";
import { warningsFor } from "../match/warnings.ts";
import { helpText } from "../text/printable.ts";
import type { Grammar } from "../usage/grammar.ts";
import { readUsage } from "../usage/read_usage.ts";
import { flatNames } from "./flat_names.ts";
import { formatUsage, type ParseResult, type Request } from "./results.ts";
import { createView } from "./view.ts";

/**
 * The settings that `parser.withOptions` takes. They control how a parser reads a command line.
 *
 * @example
 * ```ts
 * import { createParser, type ParserOptions } from "docroute";
 *
 * const lenient: ParserOptions = { repeats: "last" };
 *
 * const result = createParser("Usage: serve [--port=<n>]").withOptions(lenient).parse(["--port=1", "--port=2"]);
 * if (result.kind === "arguments") console.log(result.args.port); // 2
 * ```
 */
export interface ParserOptions {
  /**
   * If `true`, options must come first. After the first word that is not an option, no word is read as an option, even
   * if it starts with a dash. Default: `false`.
   */
  optionsFirst?: boolean;
  /**
   * If `true`, the user may shorten a long option to a unique prefix, such as `--verb` for `--verbose`. Default:
   * `true`.
   */
  abbreviations?: boolean;
  /**
   * What happens if the user repeats an option that is not repeatable. `"error"` rejects the command line, and `"last"`
   * uses the last value. Default: `"error"`.
   */
  repeats?: "error" | "last";
  /**
   * If `true`, an option's value may look like an option, so `--tag --force` sets the tag to `--force`. `false` rejects
   * that command line, because the user has most likely forgotten the value. Default: `true`.
   */
  optionsAsValues?: boolean;
  /**
   * The environment variables for `[env: NAME]`. The parser also reads `HOME` from them, to expand a path that starts
   * with `~/`. Default: no variable is set.
   */
  env?: Environment;
}

/**
 * Parses command lines against one help text, as {@link createParser} returns it. A parser is immutable: each method
 * but `parse` returns a new parser.
 *
 * @typeParam Args The type of a result's `args`, such as `Args<typeof usage>`.
 * @typeParam Dictionary The type of a result's `dictionary`, such as `Dictionary<typeof usage>`.
 * @typeParam Requests Which of the results `"help"` and `"version"` the parser can return.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 *
 * const parser = createParser("Usage: greet <name>").withVersion("1.0.0").disableHelp();
 *
 * console.log(parser.parse(["--version"]).kind); // version
 * console.log(parser.parse(["--help"]).kind); // error
 * ```
 */
export interface Parser<Args, Dictionary, Requests extends Request = "help"> {
  /** Parses the words of a command line, without the program's name. It never prints, exits or throws. */
  parse(argv: readonly string[]): ParseResult<Args, Dictionary, Requests>;
  /** Returns a parser that gives a `"version"` result for `--version`. */
  withVersion(version: string): Parser<Args, Dictionary, Requests | "version">;
  /** Returns a parser for which `--version` is an option like any other. This is the default. */
  disableVersion(): Parser<Args, Dictionary, Exclude<Requests, "version">>;
  /** Returns a parser that gives a `"help"` result for `-h` and `--help`. This is the default. */
  enableHelp(): Parser<Args, Dictionary, Requests | "help">;
  /** Returns a parser for which `-h` and `--help` are options like any other. */
  disableHelp(): Parser<Args, Dictionary, Exclude<Requests, "help">>;
  /** Returns a parser with these settings. A setting that you leave out keeps its current value. */
  withOptions(options: ParserOptions): Parser<Args, Dictionary, Requests>;
}

interface Settings extends ParserOptions {
  help: boolean;
  version?: string;
}

/**
 * Creates a parser for one help text, with results that are typed from that text. Use it instead of a router if you
 * want to do the printing and exiting yourself.
 *
 * It reads the help text once, and throws a {@link UsageSyntaxError} if the text has a mistake.
 *
 * @typeParam Usage The type of the help text. It is inferred.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 *
 * const parser = createParser("Usage: greet <name> [--loud]");
 * const output = parser.parse(["Ada"]).match({
 *   arguments: ({ args }) => `Hello, ${args.name}`,
 *   help: ({ help }) => help,
 *   error: ({ message }) => message,
 * });
 * console.log(output); // Hello, Ada
 * ```
 */
export function createParser<const Usage extends string>(usage: Usage): Parser<Args<Usage>, Dictionary<Usage>> {
  return parserFor(readUsage(usage), usage);
}

/** The caller vouches for the types: they are inferred from the text, or generated with the grammar. */
export function parserFor<Args, Dictionary>(
  grammar: Grammar,
  usage: string,
  toArgs = createView(flatNames(grammar.elements)),
): Parser<Args, Dictionary> {
  const { elements } = grammar;
  const hasConversions = elements.some(isConverted);
  const spellings = [spellingsOf([...grammar.unusable, ...elements])];
  const toDictionary = createView(elements.map(({ name }) => name), null);

  function configure(settings: Settings): object {
    const { version } = settings;
    const reading = { ...settings, spellings, requests: requestsFor(settings.help, version) };
    const { env = {} } = settings;
    const lookup = variablesIn(env);
    return Object.freeze({
      parse(argv: readonly string[]): Result {
        const words = readArgv(argv, reading);
        if (words.request === "help") return Object.assign(new Result("help"), { help: helpText(usage, grammar) });
        if (words.request) return Object.assign(new Result("version"), { version });
        const match = matchArgv(grammar, words, lookup);
        if (match.kind === "mismatch") {
          const { fault, lines } = explain(match);
          return Object.assign(new Result("error"), fault, { usage: formatUsage(lines) });
        }
        const values = elements.map((element) => valueOf(element, match));
        const result = Object.assign(new Result("arguments"), {
          args: toArgs(hasConversions ? elements.map((element) => convertedValue(element, match, env)) : values),
          dictionary: toDictionary(values),
        });
        const warnings = warningsFor(match);
        return warnings.length ? Object.assign(result, { warnings }) : result;
      },
      withVersion: (version: string) => configure({ ...settings, version }),
      disableVersion: () => configure({ ...settings, version: undefined }),
      enableHelp: () => configure({ ...settings, help: true }),
      disableHelp: () => configure({ ...settings, help: false }),
      withOptions: (options: ParserOptions) =>
        configure({
          ...settings,
          optionsFirst: options.optionsFirst ?? settings.optionsFirst,
          abbreviations: options.abbreviations ?? settings.abbreviations,
          repeats: options.repeats ?? settings.repeats,
          optionsAsValues: options.optionsAsValues ?? settings.optionsAsValues,
          env: options.env ?? settings.env,
        }),
    });
  }
  return configure({ help: true }) as Parser<Args, Dictionary>;
}

/** Keeps `match` on a prototype, so that a result's own properties are all data. */
class Result {
  readonly kind: string;

  constructor(kind: string) {
    this.kind = kind;
  }

  match(branches: Record<string, (result: this) => unknown>): unknown {
    return branches[this.kind]!(this);
  }
}
