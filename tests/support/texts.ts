// Random help texts, from tidy to careless, each with command lines to try.
import fc from "fast-check";
import { createParser } from "../../mod.ts";
import { grammarWithWords, SEED, usageOf } from "./grammars.ts";

const of = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((strings) => strings.join(""));
const several = (part, maxLength, separator = " ") => fc.array(part, { maxLength }).map((all) => all.join(separator));

const spellings = of(
  "-a",
  "-a, --all",
  "--all",
  "-b --big",
  "--big,-b",
  "-d | --dry-run",
  "--[no-]fix",
  "-f, --[no-]fix",
  "--no-fix",
  "--fix / --no-fix",
  "--no-go, --go",
  "-f, --fix / -X, --no-fix",
  "--x",
  "-X",
  "--go",
  "--old --new-NAME",
  "-db",
  "-not-one-",
  "-",
  "<x>",
  "<in file>",
  "OUT_DIR",
  "<x>:",
  "Options: -q",
  "Notes:",
  "Some prose",
  "",
);
const value = of(
  "",
  "",
  "",
  "=<v>",
  " <v w>",
  " VAL",
  " val",
  " [<v>]",
  " [VAL]",
  "[=<v>]",
  "...",
  "=<v> ...",
  " <v>...",
  ":",
  " (a|b)",
  " A",
  " <v> <w>",
  " <v> W...",
  " V W, --x V W",
  ",",
);
const prose = several(
  of(
    "Use",
    "it",
    "well",
    "again.",
    "-a",
    "[default: a]",
    "[Default: a b]",
    "[default:",
    "on]",
    "[default: on]",
    "[choices: a b on]",
    "[choices: a, a b, on]",
    "[env: VAR]",
    "[type: integer]",
    "[Type: number] [range: 0..9]",
    "[type: text]",
    "[default:\u00a01]",
    "[deprecated: use [env: VAR]]",
    "[hidden]",
    "[separator: ,]",
    "[Separator: ::]",
    "[separator: and]",
    "[format: key=value]",
    "[format: duration]",
    "[format: size]",
    "[format: url]",
    "[format: path]",
    "[format: Date]",
    "[words: 2]",
    "[words: 2]",
    "[words: 3]",
    "[words: 0]",
    "[preset: a]",
    "[env: OTHER, VAR]",
    "[default: [env: VAR]]",
    "[2]",
    "[",
    " ",
    "\\",
  ),
  4,
);
const description = joined(
  of("", "  ", "  ", "  ", "      ", "\t", " ".repeat(20)),
  spellings,
  value,
  of(" ", "  ", "  ", "\t", "\n        "),
  prose,
);

const atom = of(
  "go",
  "set-url",
  "<x>",
  "X",
  "<in file>",
  "OUT_DIR",
  "-",
  "--",
  "-a",
  "-ab",
  "-aa",
  "-d",
  "-f",
  "--all",
  "--big <v>",
  "--all <v> <w>",
  "--x=<v>",
  "-w=<v>",
  "--[no-]fix",
  "--no-fix",
  "--ink[=<t>]",
  "--cmd-go",
  "a:b",
  "<k>=<v>",
  "options",
  "[OPTION]",
  "[flags]",
  "[<options>...]",
  "--x [<v>]",
  "[options]",
  "[options]",
);
const { pattern } = fc.letrec((tie) => ({
  pattern: several(
    joined(
      fc.oneof(
        { maxDepth: 2 },
        atom,
        joined(of("["), tie("pattern"), of("]")),
        joined(of("("), tie("pattern"), of("|", " | "), tie("pattern"), of(")")),
      ),
      of("", "", "", "", "", "...", "\n    "),
    ),
    3,
  ),
}));

const text = joined(
  of("", "", "About disk usage: this.\n\n", "-a  Early.\n", "Prose that wraps\n--x onto a line.\n"),
  of("Usage: p ", "Usage:\n  p ", "usage:\n\n\tp "),
  of("[options] ", ""),
  pattern,
  several(joined(of("\n  p ", "\n  p ", "\n  or:  p "), pattern), 2, ""),
  of("\n\n", "\n\nOptions:\n", "\nFlags:\n"),
  several(description, 6, "\n"),
);

const word = of(
  "go",
  "set-url",
  "a",
  "a",
  "1",
  "--x=1",
  "--x=0",
  "--all=a,1",
  "--all=a=1",
  "--all=false",
  "on",
  "a:b",
  "-",
  "--",
  "-a",
  "-aa",
  "-b",
  "-d",
  "-f",
  "-q",
  "-X",
  "-w=a",
  "--all",
  "--all=a",
  "--big",
  "--big=a",
  "--x",
  "--x=a",
  "--fix",
  "--no-fix",
  "--ink",
  "--ink=a",
  "--go",
  "--new-NAME",
  "--cmd-go",
);

/** Seeded texts that read without error, each with up to six distinct lines that it takes. */
export function randomTexts(count, seed = SEED) {
  const lines = fc.sample(fc.array(word, { maxLength: 4 }), { seed, numRuns: 400 });
  const runs = [[], ...lines].map((argv, index) => ({ argv, env: index % 3 ? {} : { VAR: "on" } }));
  const messy = fc.sample(text, { seed, numRuns: count }).flatMap((usage) => {
    let parser;
    try {
      parser = createParser(usage);
    } catch {
      return [];
    }
    const taken = new Map(runs.map((run) => [JSON.stringify(parser.withOptions(run).parse(run.argv).args), run]));
    taken.delete(undefined);
    return { usage, runs: [...taken.values()].slice(0, 6), mayBeLoose: true };
  });
  const tidy = fc.sample(grammarWithWords, { seed, numRuns: count / 2 });
  return [...messy, ...tidy.map(([lines, argv]) => ({ usage: usageOf(lines), runs: [{ argv }] }))];
}

/** The same careless texts, with those that throw. */
export const carelessTexts = (count, seed = SEED) => fc.sample(text, { seed, numRuns: count });

/** Each text with one slip of the keyboard: a character is lost, or a mark is added. */
export function withSlips(texts, seed = SEED) {
  const mark = of("", "", "", "", "[", "]", "(", ")", "<", ">", "=", ":", ":\t", "\t", "\n", " ", "|", "...", "-");
  const slips = fc.sample(fc.tuple(fc.nat(10_000), mark), { seed, numRuns: texts.length, unbiased: true });
  return texts.map((usage, index) => {
    const [dice, added] = slips[index];
    const place = dice % Math.min(usage.length, 200);
    return usage.slice(0, place) + added + usage.slice(added ? place : place + 1);
  });
}

const number = of(
  ...["0", "1", "2", "8", "10", "007", "-1", "-10", "-0", "+3", "1.5", "1.50", ".5", "5.", "-0.5", "1e1", "0x1", "1-"],
);
const amount = of("5s", "10s", "1h30m", "1.5s", "1.s", "5ms", "5sm", "2kB", "10kB", "1 MiB", "1.5b", "3x", "0");
const item = fc.oneof(number, number, amount, of("a", "b", "", " a", "on", "no-x", "x", "k=1", "k=a", "=1", "a://b"));
const items = fc.oneof(item, item, joined(item, of(" ", ",", ", ", "::"), item), several(item, 4));
const end = fc.oneof(number, number, amount, of(""));
const tag = fc.oneof(
  joined(of("[default: ", "[default: ", "[Default: ", "[preset: "), items, of("]")),
  joined(of("[choices: "), items, of("]")),
  joined(of("[range: "), end, of("..", "..", "..", " .. ", "...", "-"), end, of("]")),
  of("[type: integer]", "[type: number]", "[type: text]"),
  joined(of("[format: "), of("key=value", "duration", "duration", "size", "url", "path", "Date"), of("]")),
  of("[words: 2]", "[separator: ,]", "[separator: ::]", "[env: A]", "[deprecated: no [type: integer]]"),
);
const tagged = joined(
  of(
    "Usage: p [options] <x>",
    "Usage: p [options] <x>",
    "Usage: p [--x]... <x>...",
    "Usage: p [options]...",
    "Usage: p",
  ),
  of("\n\n  "),
  of("--x=<v>", "--x=<v>", "--x=<v>", "--x <v>...", "--x[=<v>]", "<x>", "--x", "--[no-]x", "--x <v> <w>"),
  of("  Use "),
  fc.array(tag, { minLength: 2, maxLength: 4 }).map((tags) => tags.join(" ")),
);

/** Texts of one element whose tags may contradict each other. */
export const taggedTexts = (count, seed = SEED) => fc.sample(tagged, { seed, numRuns: count, unbiased: true });
