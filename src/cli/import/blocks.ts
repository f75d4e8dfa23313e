// Entries → blocks, in which each spelling has one meaning.
import { affirm, negate } from "../../usage/negation.ts";
import { readAnnotations } from "./annotations.ts";
import { withCommaList } from "./comma_list.ts";
import type { Entry } from "./entries.ts";
import { consistentFacts, mergeFacts } from "./facts.ts";
import {
  type AddNote,
  type ArgumentBlock,
  type Block,
  type Dialect,
  type ImportNote,
  isHelpOrVersion,
  isLong,
  nameOf,
  type OptionBlock,
} from "./model.ts";
import { bareName, placeholderFor } from "./names.ts";
import { type HelpSetting, readOptions } from "./option.ts";
import { type HeadPart, isFixed, readOptionHead } from "./option_head.ts";
import { readSentences } from "./sentences.ts";
import { pairFormat } from "./type_names.ts";
import { valueExamples } from "./unshown_values.ts";

/** Gives the blocks of each section. `usedNames` are the bare names of the arguments that the usage lines have. */
export function readBlocks(
  sections: readonly Entry[][],
  usedNames: ReadonlySet<string>,
  { dialect, showsEachValue }: Pick<HelpSetting, "dialect" | "showsEachValue">,
  notes: ImportNote[],
): Block[][] {
  const heads = new Map(
    sections.flat().filter(({ kind }) => kind === "option").map((entry) => [entry, readOptionHead(entry.head)]),
  );
  joinOptionalValues([...heads.values()]);
  const owners = ownersOf(heads);
  const help = {
    dialect,
    showsValues: showsEachValue || showsValues(heads),
    showsEachValue,
    examples: valueExamples(sections.flat()),
  };
  const blocksOf = (entry: Entry): Block[] => {
    const subject = entry.head.replace(/\[no-?\]/, "").split(/[\s,=:|/]|\b\[|\.\*/, 1)[0]!;
    const note: AddNote = (message) => notes.push({ line: entry.line, message: `${subject}: ${message}` });
    if (entry.kind === "argument" && usedNames.has(bareName(entry.head))) return [readArgument(entry, dialect, note)];
    const parts = ownParts(heads.get(entry) ?? [], (spelling) => owners.get(spelling) === entry, note);
    return parts.length ? readOptions(entry, parts, help, note) : asText(entry);
  };
  const blocks = sections.map((entries) => entries.flatMap(blocksOf));
  const options = blocks.flat().filter((block) => block.kind === "option");
  separateNegations(options);
  if (dialect === "other" && heads.size >= FEWEST_TO_JUDGE && !showsEachValue) noteDoubtfulFlags(options, notes);
  return blocks;
}

/** Fewer options than this may well all be flags. */
const FEWEST_TO_JUDGE = 4;
/** Of the options of a help that writes placeholders, at least this share has one. */
const LEAST_SHARE_OF_VALUES = 0.2;

function showsValues(heads: Map<Entry, HeadPart[]>): boolean {
  const valued = [...heads.values()].filter((parts) => parts.some(({ values }) => values.length));
  return heads.size < FEWEST_TO_JUDGE || valued.length >= heads.size * LEAST_SHARE_OF_VALUES;
}

/** In a help that a person laid out, a missing placeholder does not prove that there is no value. */
function noteDoubtfulFlags(options: readonly OptionBlock[], notes: ImportNote[]): void {
  const names = options.filter(({ value, negatable, isSureFlag }) => !value && !negatable && !isSureFlag).map(nameOf)
    .filter((name) => !affirm(name) && !isHelpOrVersion(name));
  if (!names.length) return;
  notes.push({ message: `this help may not show what takes a value; took these for flags: ${names.join(" ")}` });
}

/** Where `--time` and `--time=WORD` each have a description, the second stands for both. */
function joinOptionalValues(heads: HeadPart[][]): void {
  const valued = new Map(
    heads.flatMap((parts) =>
      parts.filter((part) => part.values[0]?.[0] === "=" && !isFixed(part)).map(({ spelling }) => [spelling, parts])
    ),
  );
  for (const parts of heads.filter((each) => each.every(({ values }) => !values.length))) {
    for (const part of parts.filter(({ spelling }) => valued.has(spelling))) {
      valued.get(part.spelling)!.push(...parts.splice(parts.indexOf(part), 1));
    }
  }
}

/** `--format=WORD` has a better claim to its spelling than the shorthand `-l, --format=long`. */
function ownersOf(heads: Map<Entry, HeadPart[]>): Map<string, Entry> {
  const owners = new Map<string, Entry>();
  const claims = [...heads].flatMap(([entry, parts]) => parts.map((part) => ({ entry, part })));
  for (const { entry, part } of [...claims.filter(({ part }) => !isFixed(part)), ...claims]) {
    if (!owners.has(part.spelling)) owners.set(part.spelling, entry);
  }
  return owners;
}

function ownParts(parts: HeadPart[], isOwn: (spelling: string) => boolean, note: AddNote): HeadPart[] {
  const isSpellable = ({ spelling }: HeadPart) => isLong(spelling) || [...spelling].length === 2;
  const own = parts.filter((part) => isOwn(part.spelling));
  const taken = parts.find((part) => !own.includes(part));
  if (taken) note(`${taken.spelling} is described twice, and the other description counts`);
  const spellable = own.filter(isSpellable);
  const odd = own.filter((part) => !isSpellable(part));
  const respelled = spellable.some(({ spelling }) => isLong(spelling))
    ? []
    : odd.filter(({ spelling }) => /[a-z]/.test(spelling));
  for (const part of odd) {
    note(
      `one dash takes one letter, so ${part.spelling} is ${
        respelled.includes(part) ? `now -${part.spelling}` : "dropped"
      }`,
    );
  }
  return [...spellable, ...respelled.map((part) => ({ ...part, spelling: `-${part.spelling}` }))];
}

function readArgument({ head, prose }: Entry, dialect: Dialect, note: AddNote): ArgumentBlock {
  const setting = { dialect, written: { facts: {} }, note };
  const said = readAnnotations(prose.join("\n"), setting);
  // Whether an argument repeats is for the usage line to say.
  readSentences(said.facts, said.prose, { ...setting, written: { facts: { repeats: true } } }, {
    isValued: true,
    isDefaultRead: !!said.hasDefault,
  });
  const facts = mergeFacts(said.facts, {
    type: said.shape === "number" ? said.shape : undefined,
    format: pairFormat(head),
  });
  return {
    kind: "argument",
    name: placeholderFor(head),
    facts: consistentFacts(withCommaList(facts, said.prose, note), undefined, note),
    prose: said.prose.trim().split("\n"),
  };
}

/** The column at which the prose of a row starts, when it is not one of our descriptions. */
const ROW_COLUMN = 24;

function asText({ kind, head, prose }: Entry): Block[] {
  if (kind === "text") return [{ kind, text: head }];
  const [first = "", ...rest] = prose.join("\n").trimEnd().split("\n");
  const lines = [`${`  ${head}  `.padEnd(ROW_COLUMN)}${first}`, ...rest.map((text) => " ".repeat(ROW_COLUMN) + text)];
  return lines.map((text) => ({ kind: "text", text: text.trimEnd() }));
}

/** Where both `--x` and `--no-x` have a description, neither may also claim the other's spelling. */
function separateNegations(options: readonly OptionBlock[]): void {
  const uses = (spelling: string, but: OptionBlock) =>
    options.some((other) => other !== but && other.spellings.includes(spelling));
  for (const option of options) {
    const name = nameOf(option);
    if (!option.negatable || affirm(name)) continue;
    const isDoubled = uses(name, option);
    if (!isDoubled && !uses(negate(name), option)) continue;
    if (isDoubled) option.spellings = [...option.shortNegation ? [option.shortNegation] : [], negate(name)];
    Object.assign(option, { negatable: false, shortNegation: undefined });
    option.facts.default = undefined;
  }
}
