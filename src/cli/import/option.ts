// One foreign description → the options that it describes.
import { affirm } from "../../usage/negation.ts";
import { type Annotations, readAnnotations } from "./annotations.ts";
import { withCommaList } from "./comma_list.ts";
import type { Entry } from "./entries.ts";
import { consistentFacts, mergeFacts } from "./facts.ts";
import { type AddNote, type Dialect, isLong, nameOf, type OptionBlock } from "./model.ts";
import { placeholderFor } from "./names.ts";
import { settleNegation } from "./negation.ts";
import { type HeadPart, isFixed } from "./option_head.ts";
import { readDefaultAsValue, readValue, UNCOUNTED_WORDS, type WrittenValue } from "./values.ts";

export function readOptions(entry: Entry, parts: HeadPart[], dialect: Dialect, note: AddNote): OptionBlock[] {
  const [main = [], ...others] = splitByShape(parts, note);
  const option = readOption(entry, main, dialect, note);
  const seeAbove = { ...entry, prose: [`See ${nameOf(option)}.`] };
  return [option, ...others.map((each) => readOption(seeAbove, each, dialect, note))];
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

function readOption({ head, prose }: Entry, parts: HeadPart[], dialect: Dialect, note: AddNote): OptionBlock {
  const name = (parts.find(({ spelling }) => isLong(spelling)) ?? parts[0]!).spelling;
  const written = writtenValue(head, parts, name, dialect);
  const said = readAnnotations(prose.join("\n"), { dialect, written, note });
  const typed = dialect === "yargs" && !written.value ? yargsValue(said, name, note) : written;
  const aliases = said.aliases.map((alias) => alias[0] === "-" ? alias : alias.length > 1 ? `--${alias}` : `-${alias}`);
  const option: OptionBlock = {
    kind: "option",
    spellings: inOrder([...parts.map(({ spelling }) => spelling), ...aliases]),
    value: typed.value,
    facts: mergeFacts(typed.facts, said.facts),
    prose: said.prose.trim().split("\n"),
  };
  // The default of `--upper / --lower` names a side.
  if (head.includes(" / ") && !head.includes("--no-")) option.facts.default = undefined;
  settleNegation(option, parts, dialect, note);
  if (typed.loss) note(typed.loss);
  if (option.value?.optional && !isLong(option.spellings[0]!)) {
    note(`the optional value of ${option.spellings[0]} cannot follow it directly; type ${option.spellings[0]}=x`);
  }
  const { env, repeats, required, default: fallback } = option.facts;
  option.facts = option.value
    ? consistentFacts(withCommaList(option.facts, said.prose, note), option.value, note)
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

/** yargs writes no placeholder. */
function yargsValue({ shape, facts }: Annotations, name: string, note: AddNote): WrittenValue {
  if (shape === "boolean") return { facts: {} };
  if (shape === "count") return { facts: { repeats: true } };
  if (!shape && !facts.choices && !facts.required && /^(true|false|)$/.test(facts.default ?? "")) {
    note("has no type, so it is taken for a flag");
    return { facts: {} };
  }
  const isList = shape === "array" || undefined;
  return {
    value: { placeholder: placeholderFor(name.toLowerCase()) },
    facts: { type: shape === "number" ? shape : undefined, repeats: isList },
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
