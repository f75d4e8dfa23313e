// One foreign description → the options that it describes.
import { affirm } from "../../usage/negation.ts";
import { type Annotations, readAnnotations } from "./annotations.ts";
import { COMMA_LIST, withCommaList } from "./comma_list.ts";
import type { Entry } from "./entries.ts";
import { consistentFacts, mergeFacts } from "./facts.ts";
import { readFields } from "./fields.ts";
import { type AddNote, type Dialect, isLong, nameOf, type OptionBlock } from "./model.ts";
import { placeholderFor } from "./names.ts";
import { settleNegation } from "./negation.ts";
import { type HeadPart, isFixed } from "./option_head.ts";
import { readSentences } from "./sentences.ts";
import { unshownValue, type ValueClues } from "./unshown_values.ts";
import { readDefaultAsValue, readValue, UNCOUNTED_WORDS, type WrittenValue } from "./values.ts";

/** What is known of the whole help. */
export interface HelpSetting extends ValueClues {
  dialect: Dialect;
}

export function readOptions(entry: Entry, parts: HeadPart[], help: HelpSetting, note: AddNote): OptionBlock[] {
  const [main = [], ...others] = splitByShape(parts, note);
  const option = readOption(entry, main, help, note);
  const seeAbove = { ...entry, prose: [`See ${nameOf(option)}.`] };
  return [option, ...others.map((each) => readOption(seeAbove, each, help, note))];
}

/** Spellings that are described together, but are not one option: `--upper / --lower`, `-c, -C NUM, --context[=NUM]` */
function splitByShape(parts: HeadPart[], note: AddNote): HeadPart[][] {
  const isPair = parts.some(({ spelling }) => parts.some((other) => other.spelling === affirm(spelling)));
  const hasSides = !isPair &&
    new Set(parts.filter(({ spelling }) => isLong(spelling)).map((part) => part.isOtherSide)).size > 1;
  const shortHasValue = parts.some(({ spelling, values }) => !isLong(spelling) && values.length);
  const shapeOf = ({ spelling, values: [value], isOtherSide }: HeadPart) => {
    if (hasSides) return `${isOtherSide}`;
    if (!shortHasValue) return "";
    return value === undefined && !isLong(spelling) ? "flag" : value?.[0] === "[" ? "optional" : "value";
  };
  const shapes = [...new Set(parts.map(shapeOf))];
  if (shapes.length > 1) {
    note(
      hasSides
        ? "its two sides are separate flags"
        : "its spellings differ in their values, so they are separate options",
    );
  }
  return (hasSides ? shapes : shapes.reverse()).map((shape) => parts.filter((part) => shapeOf(part) === shape));
}

function readOption({ head, prose }: Entry, parts: HeadPart[], help: HelpSetting, note: AddNote): OptionBlock {
  const { dialect } = help;
  const name = (parts.find(({ spelling }) => isLong(spelling)) ?? parts[0]!).spelling;
  const written = writtenValue(head, parts, name, dialect);
  const fields = readFields(prose, { dialect, written, note });
  const said = readAnnotations(fields.prose.join("\n"), {
    dialect,
    written,
    note,
    isFlag: !written.value && !mayHideValues(dialect),
  });
  said.facts = mergeFacts(fields.facts, said.facts, { type: said.shape === "number" ? said.shape : undefined });
  if (fields.isValued !== undefined) said.shape ??= fields.isValued ? "string" : "boolean";
  const isFlag = parts.some(({ negatable }) => negatable) || head.includes(" / ") || written.facts.default;
  const typed = written.value || isFlag ? written : valueFromProse(written, said, name, help, note);
  readSentences(said.facts, said.prose, { dialect, written: typed, note }, {
    isValued: !!typed.value,
    isDefaultRead: !!said.hasDefault || fields.hasDefault,
  });
  const aliases = said.aliases.map((alias) => alias[0] === "-" ? alias : alias.length > 1 ? `--${alias}` : `-${alias}`);
  const option: OptionBlock = {
    kind: "option",
    spellings: inOrder([...parts.map(({ spelling }) => spelling), ...aliases]),
    value: typed.value,
    isSureFlag: said.shape === "boolean" || said.facts.defaultIsBoolean || !!isFlag,
    facts: mergeFacts(typed.facts, said.facts),
    prose: said.prose.trim().split("\n"),
  };
  // A default satisfies a required option, even a default of nothing.
  if (said.hasDefault && dialect === "yargs") option.facts.required = undefined;
  // The default of `--upper / --lower` names a side.
  if (head.includes(" / ") && !head.includes("--no-")) option.facts.default = undefined;
  settleNegation(option, parts, dialect, note);
  if (typed.loss) note(typed.loss);
  if (written.value?.optional === "following" && dialect === "other") {
    note("took the square brackets for a value that may be left out");
  }
  if (option.value?.optional === "attached" && !isLong(option.spellings[0]!)) {
    note(`the optional value of ${option.spellings[0]} cannot follow it directly; type ${option.spellings[0]}=x`);
  }
  if (written.value?.optional === "following" && !isLong(option.spellings[0]!)) {
    note(`the optional value of ${option.spellings[0]} cannot follow it directly; type ${option.spellings[0]} x`);
  }
  const { env, repeats, required, default: fallback } = option.facts;
  option.facts = option.value
    ? consistentFacts(withCommaList(option.facts, COMMA_LIST.test(head) ? head : said.prose, note), option.value, note)
    : { env, repeats: repeats && !option.negatable, required, default: fallback };
  return option;
}

function writtenValue(head: string, parts: HeadPart[], name: string, dialect: Dialect): WrittenValue {
  const shownDefault = /=(.*):$/.exec(head)?.[1];
  if (shownDefault !== undefined) return readDefaultAsValue(shownDefault, name);
  const valued = parts.filter(({ values }) => values.length);
  const readings = valued.map((part) => readValue(part, name, dialect));
  const chosen = readings.find(({ value }) => value?.optional === "following") ?? readings.at(-1) ?? { facts: {} };
  // `--check, --check=first`
  const standsBare = valued.some(({ spelling }) =>
    parts.some((part) => part.spelling === spelling && !part.values.length)
  );
  return standsBare && chosen.value
    ? {
      facts: { ...chosen.facts, wordCount: undefined },
      loss: chosen.facts.wordCount ? UNCOUNTED_WORDS : chosen.loss,
      value: {
        placeholder: valued.every(isFixed) || chosen.facts.wordCount ? placeholderFor(name) : chosen.value.placeholder,
        optional: "attached",
      },
    }
    : chosen;
}

/** The other libraries print a placeholder for each value. */
function mayHideValues(dialect: Dialect): boolean {
  return dialect === "yargs" || dialect === "other";
}

/** For a description with no placeholder. yargs and tsc write a type in its place, and some helps write nothing. */
function valueFromProse(
  written: WrittenValue,
  { shape, facts, prose }: Annotations,
  name: string,
  help: HelpSetting,
  note: AddNote,
): WrittenValue {
  const { dialect } = help;
  if (shape === "boolean" || !mayHideValues(dialect)) return written;
  if (shape === "count") return { facts: { repeats: true } };
  const isTyped = shape ||
    dialect === "yargs" &&
      (facts.choices || facts.required || facts.repeats || facts.default && !facts.defaultIsBoolean);
  if (!isTyped) {
    const value = unshownValue(
      name,
      facts,
      prose,
      dialect === "yargs" ? { ...help, showsValues: false, showsEachValue: false } : help,
      note,
    );
    if (!value && dialect === "yargs") note("has no type, so it is taken for a flag");
    return { ...written, value };
  }
  const isList = shape === "array" || undefined;
  return {
    value: { placeholder: placeholderFor(name.toLowerCase()) },
    // yargs gives a number for a word that looks like one, unless the type is `string`.
    facts: { repeats: isList, type: !shape && /^-?\d+(\.\d+)?$/.test(facts.default ?? "") ? "number" : undefined },
    loss: isList && UNCOUNTED_WORDS,
  };
}

/** Others name an option after its first long spelling, and we after the last. */
function inOrder(spellings: string[]): string[] {
  const unique = [...new Set(spellings)];
  const [shorts, longs] = [unique.filter((each) => !isLong(each)), unique.filter(isLong)];
  const firstLast = (list: string[]) => [...list.slice(1), ...list.slice(0, 1)];
  return longs.length ? [...shorts, ...firstLast(longs)] : firstLast(shorts);
}
