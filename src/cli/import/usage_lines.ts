// Turns the foreign usage lines, together, into ours.
import { isArgumentName } from "../../usage/strings.ts";
import { listsArguments } from "./commands.ts";
import type { Entry } from "./entries.ts";
import { understandForm } from "./form.ts";
import { declareFromShape, type KnownOptions, withJoinedChoices } from "./form_options.ts";
import { isOptionWord, readForm, wordsIn } from "./form_tree.ts";
import type { Dialect, HelpLine, ImportNote, OptionBlock } from "./model.ts";
import { bareName, standsForOptions } from "./names.ts";
import { isOptional, leavesOf, type Line, optional, optionsIn, type Part, partText } from "./pattern.ts";
import { placeOptions } from "./place_options.ts";

export interface UsageLines {
  lines: Line[];
  /** The options that only the usage lines name. */
  undescribed: OptionBlock[];
}

export function convertForms(
  forms: readonly HelpLine[],
  entries: readonly Entry[],
  options: readonly OptionBlock[],
  { dialect, path }: { dialect: Dialect; path: readonly string[] },
  notes: ImportNote[],
): UsageLines {
  const described = new Set(options);
  const known: KnownOptions = new Map(
    options.flatMap((option) => option.spellings.map((spelling) => [spelling, option])),
  );
  for (const option of options) if (option.shortNegation) known.set(option.shortNegation, option);
  const trees = forms.map(({ text, line }) => ({ nodes: readForm(withJoinedChoices(text)), line }));
  for (const { nodes, line } of trees) {
    declareFromShape(nodes, known, described, (message) => notes.push({ line, message }));
  }

  const marksArguments = trees.some(({ nodes }) =>
    wordsIn(nodes).some((each) => !isOptionWord(each) && isArgumentName(each.word) && !standsForOptions(each.word))
  );
  const setting = {
    known,
    dialect,
    pathLength: path.length,
    describedArguments: new Set(entries.filter(({ kind }) => kind === "argument").map(({ head }) => bareName(head))),
    hasCommands: marksArguments || trees.length > 1 || dialect !== "other" && dialect !== "argparse",
  };
  const lines = trees.map(({ nodes, line }): Line => ({
    line,
    parts: understandForm(nodes, { ...setting, note: (message) => notes.push({ line, message }) }),
  }));
  if (entries.some(({ kind }) => kind === "command") && !listsArguments(dialect)) lines.forEach(addCommandArguments);
  for (const line of lines) {
    if (dialect === "other") repeatPlural(line, notes);
    noteWrapper(line, entries, notes);
    noteStarvedArgument(line, notes);
  }
  placeOptions(lines, options, notes);
  return {
    lines,
    undescribed: [...new Set(lines.flatMap(({ parts }) => optionsIn(parts)))].filter((option) =>
      !described.has(option)
    ),
  };
}

const COMMAND_SLOT = /^(sub)?command$/i;

/** A listed command has words of its own, though `tool [command]` does not show them. */
function addCommandArguments({ parts }: Line): void {
  const last = leavesOf(parts).findLast(({ kind }) => kind === "argument" || kind === "command");
  if (last?.kind !== "argument" || !COMMAND_SLOT.test(bareName(last.name))) return;
  parts.push(optional({ kind: "argument", name: "<args>", repeats: true }));
}

/** People write `[files]` for any number of them, where a library would add dots. */
function repeatPlural({ parts, line }: Line, notes: ImportNote[]): void {
  const slots = leavesOf(parts).filter((part) => part.kind === "argument");
  const last = slots.at(-1);
  if (last?.kind !== "argument" || partsRepeat(parts) || !/[^sui]s$|(^|\W)args$/i.test(bareName(last.name))) return;
  if (/(alias|canvas|dns|tls|\bos|js|\.\w+)$/i.test(bareName(last.name))) return;
  last.repeats = true;
  notes.push({ line, message: `took ${last.name} for one or more` });
}

/** Whether an argument repeats, by itself or in its group. */
function partsRepeat(parts: readonly Part[]): boolean {
  return parts.some((part) =>
    part.repeats && leavesOf([part]).some(({ kind }) => kind === "argument") ||
    part.kind === "group" && partsRepeat(part.alternatives.flat())
  );
}

/** `[NAME=VALUE]... [COMMAND]`: other programs tell such words apart by their looks. */
function noteStarvedArgument({ parts, line }: Line, notes: ImportNote[]): void {
  const slots = parts.filter((part) => leavesOf([part]).every(({ kind }) => kind === "argument"));
  const greedy = slots.findIndex((part) => leavesOf([part]).some(({ repeats }) => repeats));
  const starved = greedy < 0 ? undefined : slots.slice(greedy + 1).find(isOptional);
  if (starved) {
    notes.push({
      line,
      message: `${partText(slots[greedy]!)} takes every word, and leaves none for ${partText(starved)}`,
    });
  }
}

function noteWrapper({ parts, line }: Line, entries: readonly Entry[], notes: ImportNote[]): void {
  const [slot, rest] = leavesOf(parts).filter(({ kind }) => kind === "argument" || kind === "command").slice(-2);
  const isSlot = slot?.kind === "command" && !parts.includes(slot) && slot.name !== "--" ||
    slot?.kind === "argument" && COMMAND_SLOT.test(bareName(slot.name));
  if (!isSlot || rest?.kind !== "argument" || !rest.repeats || !/arg/i.test(rest.name)) return;
  const hasList = slot.kind === "command" || entries.some(({ kind }) => kind === "command");
  const message = hasList
    ? "import each command's own help too, and give them all to a router, as --run does"
    : `to let ${rest.name} hold options, set optionsFirst`;
  notes.push({ line, message });
}
