import { withoutSecretTag } from "../../text/printable.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { negate } from "../../usage/negation.ts";
import type { App } from "../routing/app.ts";
import type { GroupStep } from "../routing/route.ts";
import type { LoadedCommand } from "../routing/table.ts";
import { paintMarks } from "./paint.ts";
import { helpFor } from "./pointer.ts";
import { layOut, type Row } from "./rows.ts";
import { signatureOf } from "./signature.ts";
import type { Style } from "./style.ts";
import { wrap } from "./wrap.ts";

/** More options than this, from the router or from one group, would push the command's own off the screen. */
const MOST_ROWS = 10;
const INDENT = "  ";

/** What a command inherits from the router or from one group. */
interface Scope {
  heading: string;
  options: Element[];
  /** The command line whose help describes them. */
  helpCommand: string | undefined;
}

/** The options that `texts` inherit and do not describe. A long list is cut down to their names. */
export function listInherited(app: App, groups: readonly GroupStep[], texts: LoadedCommand[], style: Style): string {
  const sections: string[] = [];
  // Neighbouring lists of rows share their columns.
  let rows: Row[] = [];
  for (const scope of scopesOf(app, groups, texts)) {
    if (scope.options.length > MOST_ROWS && scope.helpCommand) {
      sections.push(layOut(rows, style), listNames(scope, style));
      rows = [];
    } else rows.push(...rowsOf(scope, style));
  }
  return [...sections, layOut(rows, style)].filter(Boolean).join("\n\n");
}

/** The innermost comes first, and each option has only the spellings that reach it. */
function scopesOf(app: App, groups: readonly GroupStep[], texts: LoadedCommand[]): Scope[] {
  const own = texts.flatMap(({ grammar }) => grammar.elements);
  const described = [...own, ...texts.flatMap(({ grammar }) => grammar.unusable)].filter(({ description }) =>
    description !== undefined
  );
  const taken = new Set(own.flatMap((each) => each.description === undefined ? [] : each.spellings));
  const unlisted = (option: Element): Element[] => {
    const spellings = option.spellings.filter((spelling) => !taken.has(spelling));
    if (option.hidden || !spellings.length || described.some(({ name }) => name === option.name)) return [];
    for (const spelling of spellings) taken.add(spelling);
    described.push(option);
    return [{ ...option, spellings }];
  };
  const ofGroups = [...groups].reverse().map(({ entry }) => ({
    heading: `Options of ${entry.names[0]}`,
    options: entry.loaded!.grammar.elements.flatMap(unlisted),
    helpCommand: helpFor(app, { words: splitAtSpaces(entry.names[0]!), entry }),
  }));
  const defaultCommand = app.table.entries.find(({ names }) => names.includes(""));
  return [...ofGroups, {
    heading: "Global options",
    options: [...app.globals].reverse().flatMap(({ grammar }) => grammar.elements.flatMap(unlisted)),
    helpCommand: helpFor(app, { words: [], entry: defaultCommand }),
  }];
}

function rowsOf({ heading, options }: Scope, style: Style): Row[] {
  return options.map((option) => ({
    heading,
    label: paintMarks(signatureOf(option), style, true),
    text: paintMarks(withoutSecretTag(option.description ?? ""), style),
  }));
}

function listNames({ heading, options, helpCommand }: Scope, { paint, width }: Style): string {
  const names = options.filter(({ deprecated }) => !deprecated).map((option) => paint("option", nameOf(option)));
  const lines = [names.join(", "), `Run "${helpCommand}" for what they do.`].filter(Boolean);
  return [paint("heading", `${heading}:`), ...lines.map((line) => INDENT + wrap(line, INDENT.length, width))].join(
    "\n",
  );
}

/** One spelling that reaches the option: `--speed`, or `--[no-]color`. */
function nameOf({ name, spellings, negatable }: Element): string {
  const spelling = spellings.includes(name) ? name : spellings[0]!;
  return negatable && spellings.includes(negate(spelling)) ? `--[no-]${spelling.slice(2)}` : spelling;
}
