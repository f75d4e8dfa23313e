// Tells another tool's help from a text that was written for us.
import type { Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { convertHelp } from "./convert.ts";
import { dialectOf, helpLines } from "./help_lines.ts";
import { unlessFaulty } from "./unless_faulty.ts";

/** What other libraries print, and an author of a usage text has no reason to write. */
const SIGNS = [
  /^(USAGE|FLAGS|SYNOPSIS|COMMAND LINE FLAGS)$/m,
  /^(Available Commands|Global Flags|Flags|GLOBAL OPTIONS|All commands):$/m,
  /^\s*usage:?\s+\$ /im,
  /^\s*([Uu]sage:?|or:)\s.*(\[OPTIONS?\]|\[opts\]|\[FLAGS\]|\[flags\]|\[<options>\]|\[\.{3}\w|\[[a-z][\w /-]*\.{2,}\]|<\w+ ?\.{3}>)/m,
  /^\s+-.*(display this help and exit|Print help( \(see .*\))?|help for \S+)$/m,
  /\[(possible values|env var): |\((default|choices):? "/,
  /^\s*(-\w, )?--[\w-]+(=\.{3}| (strings?|int|stringArray|duration|list)) {2}/m,
  /^\s+(-\w, )?--[\w-]+=(false|true|''):$/m,
  /^(one of|type): .+\n(default: |\n)/m,
  /^Options:\n\[-/m,
  /^\s+-.*=<true\|false> {2}/m,
];
const OWN_TAG = /\[(type: (integer|number)\]|(range|separator|format|words|preset): |hidden\]|secret\])/;
/** Fewer options that no line takes may be a slip in a text of ours. */
const FEWEST_OPTIONS = 3;

/**
 * Whether `convertHelp` takes a text for another tool's help, and would change it.
 * It is false for a usage text that needs no importing, and for what is no help at all.
 */
export function isForeignHelp(text: string): boolean {
  const converted = unlessFaulty(() => convertHelp(text).usage);
  if (converted === undefined || converted.trim() === text.trim() || OWN_TAG.test(text)) return false;
  const lines = helpLines(text);
  const plain = lines.map((line) => line.text).join("\n");
  const [before, after] = [unlessFaulty(() => readUsage(text)), readUsage(converted)];
  const hasSign = dialectOf(lines) !== "other" || SIGNS.some((sign) => sign.test(plain));
  if (before) return (hasSign || isMisread(before, after)) && meaningOf(before) !== meaningOf(after);
  // A text of ours with a slip in its usage section cannot be read either.
  return hasSign || !/usage:/i.test(plain);
}

/** Whether, read as it is, the text loses options, or takes for a command what is meant for an argument. */
function isMisread(before: Grammar, after: Grammar): boolean {
  const isArgument = (name: string) => after.elements.some((each) => each.name === `<${name}>`);
  // In `tool init`, nothing speaks against a command.
  const opensLine = (name: string) =>
    before.lines.some(({ source }) => /^[\w -]*/.exec(source)![0].split(" ").includes(name));
  return before.unusable.length >= FEWEST_OPTIONS ||
    before.elements.some(({ kind, name }) => kind === "command" && isArgument(name) && !opensLine(name));
}

/** What a grammar says of its elements, apart from how and where that is written. */
function meaningOf({ program, elements }: Grammar): string {
  const meanings = elements.map((
    { line: _line, column: _column, description: _prose, placeholder, spellings, ...rest },
  ) => JSON.stringify([!!placeholder, spellings.toSorted(), Object.entries(rest).filter(([, value]) => value).sort()]));
  return [program, ...meanings.sort()].join("\n");
}
