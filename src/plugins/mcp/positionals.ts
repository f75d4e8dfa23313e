// Puts a call's command words and arguments in order. `toArgv` gets a text of the tool's line alone, so that it can
// choose no other, and without what a variable or a file may give, so that it asks for none of that.
import { describeTool } from "../../../lib/manual.ts";
import { toArgv } from "../../../lib/values.ts";
import { type Positional, readArgv, spellingsOf } from "../../match/argv.ts";
import { type Match, matchArgv } from "../../match/match.ts";
import { NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { elementIn } from "./lines.ts";
import { writePattern } from "./patterns.ts";
import { type Input, Refusal, type Tool, type Typed } from "./tool.ts";
import { routerOf } from "./watch.ts";

export interface Positionals {
  /** The command words before the first argument. */
  head: string[];
  tail: Positional[];
  /** The line itself takes the `--` in `tail`, which is otherwise there to guard a value. */
  takesSeparator: boolean;
}

/** The line may do without the options in `leftToFiles`. */
export async function positionalsFor(tool: Tool, own: Typed, leftToFiles: readonly Input[] = []): Promise<Positionals> {
  const usage = textOf(tool, leftToFiles);
  const args = await argsFor(usage, tool, own);
  let words;
  try {
    words = toArgv(usage, args);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new Refusal(`no command line has exactly these values\n\nUsage: ${tool.source}`, { cause });
  }

  const grammar = readUsage(usage);
  const argv = readArgv(words, { spellings: [spellingsOf(grammar.elements)], requests: [] });
  const matchedElements = (matchArgv(grammar, argv, NO_FALLBACKS) as Match).fit.matchedElements.filter(({ kind }) =>
    kind !== "option"
  );
  const { positionals } = argv;
  const end = positionals.findIndex((word, index) => word === null || matchedElements[index]!.kind !== "command");
  const head = positionals.slice(0, end < 0 ? undefined : end) as string[];
  return {
    head,
    tail: positionals.slice(head.length),
    takesSeparator: matchedElements.some(({ name }) => name === "--"),
  };
}

/** Each option is a mere flag here, as only its presence bears on the order. */
function textOf({ pattern, inputs, fixed }: Tool, leftToFiles: readonly Input[]): string {
  const elements = fixed.concat(inputs.flatMap(({ element, scope }) => scope ? [] : element));
  const line = writePattern(pattern, (name) => {
    const element = elements.find((each) => each.name === name);
    if (!element) return name === "--" ? name : "";
    return element.env || leftToFiles.some((input) => input.element === element) ? `[${name}]` : name;
  });
  const options = elements.filter(({ kind }) => kind === "option").map(({ name }) => `  ${name}\n`);
  return `Usage: tool ${line}\n\nOptions:\n${options.join("")}`;
}

/** That text has flat names and shapes of its own, as it has fewer elements. */
async function argsFor(usage: string, tool: Tool, own: Typed): Promise<Record<string, unknown>> {
  const { commands } = await describeTool(routerOf({ name: "tool", commands: [{ usage, handler() {} }] }));
  return Object.fromEntries(commands[0]!.elements.flatMap(({ kind, name, key, repeatable }): [string, unknown][] => {
    const uses = own.get(name);
    if (!uses) return [];
    if (kind === "argument") return [[key, repeatable ? uses : uses[0]]];
    const { negatable, wordCount = 1 } = elementIn(tool.command, name);
    // To a pattern, a flag that is off is not there, unless it has a `--no-` form.
    const count = uses[0] === false && !negatable ? 0 : Math.ceil(uses.length / wordCount);
    return [[key, repeatable ? count : count > 0]];
  }));
}
