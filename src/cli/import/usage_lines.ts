// Turns the foreign usage lines, together, into ours.
import { isArgumentName } from "../../usage/strings.ts";
import { listsArguments } from "./commands.ts";
import type { Entry } from "./entries.ts";
import { understandForm } from "./form.ts";
import { declareFromShape, type KnownOptions, withJoinedChoices } from "./form_options.ts";
import { isOptionWord, readForm, wordsIn } from "./form_tree.ts";
import type { Dialect, HelpLine, ImportNote, OptionBlock } from "./model.ts";
import { bareName, standsForOptions } from "./names.ts";
import {
  isOptional,
  leavesOf,
  type Line,
  optional,
  optionsIn,
  type Part,
  partText,
  repeatsArgument,
} from "./pattern.ts";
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
    isOnlyLine: trees.length === 1 && dialect !== "argparse",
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
    if (dialect === "other" || dialect === "yargs" && !setting.describedArguments.size) repeatPlural(line, notes);
    noteWrapper(line, entries, notes);
    noteOptionPairs(line, notes);
    noteShadowedCommand(line, notes);
    repeatAfterDashes(line, notes);
    if (dialect === "other" && !path.length) noteLoneWord(line, lines, notes);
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

const COMMAND_SLOT = /^(sub)?(command|cmd)$/i;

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
  if (last?.kind !== "argument" || repeatsArgument(parts) || !/[^sui]s$|(^|\W)args$/i.test(bareName(last.name))) return;
  if (/(alias|canvas|dns|tls|\bos|js|\.\w+)$/i.test(bareName(last.name))) return;
  last.repeats = true;
  notes.push({ line, message: `took ${last.name} for one or more` });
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

/** In `[address] [list]` and `[command] [file]`, the program knows its commands, and we give each word the first place. */
function noteShadowedCommand({ parts, line }: Line, notes: ImportNote[]): void {
  const slots = parts.filter((part) => isOptional(part) && leavesOf([part]).every(({ kind }) => kind !== "option"))
    .filter(({ kind }) => kind === "group");
  const isCommand = (part: Part) =>
    leavesOf([part]).some((leaf) =>
      leaf.kind === "command"
        ? leaf.name[0] !== "-"
        : leaf.kind === "argument" && COMMAND_SLOT.test(bareName(leaf.name))
    );
  const [first, second] = slots;
  if (!first || !second || leavesOf([first]).some(({ kind }) => kind === "command")) return;
  if (isCommand(first) === isCommand(second) || /arg/i.test(partText(second))) return;
  notes.push({
    line,
    message: `${partText(first)} takes the first word, even one that is meant for ${partText(second)}`,
  });
}

/** `[-- command]` is a whole command line. */
function repeatAfterDashes({ parts, line }: Line, notes: ImportNote[]): void {
  const [dashes, last] = leavesOf(parts).slice(-2);
  if (dashes?.kind !== "command" || dashes.name !== "--" || last?.kind !== "argument" || repeatsArgument(parts)) return;
  if (!/command|cmd|arg/i.test(last.name)) return;
  last.repeats = true;
  notes.push({ line, message: `took ${last.name} for all the words after --` });
}

/** oclif writes `[--a --b]` where only `--a` needs the other. */
function noteOptionPairs({ parts, line }: Line, notes: ImportNote[]): void {
  for (const part of parts) {
    const [only = [], ...others] = part.kind === "group" && part.isOptional ? part.alternatives : [];
    if (others.length || only.length < 2 || only.some(({ kind }) => kind !== "option")) continue;
    notes.push({
      line,
      message: `took ${partText(part)} for all or none; drop the round brackets to allow each alone`,
    });
  }
}

/** `serve folder` may show a command, or an example of an argument. */
function noteLoneWord({ parts, line }: Line, lines: readonly Line[], notes: ImportNote[]): void {
  const [word, ...others] = parts;
  if (word?.kind !== "command" || others.length || lines.every((other) => other.parts[0]?.kind === "command")) return;
  notes.push({ line, message: `took ${word.name} for a command; if it is an argument, write <${word.name}>` });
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
