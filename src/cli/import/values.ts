// What the words after an option say about its value.
import { isUpperCase } from "../../text/words.ts";
import { inside, splitOutside } from "./brackets.ts";
import type { Dialect, Facts, OptionValue } from "./model.ts";
import { bareName, hasDots, placeholderFor } from "./names.ts";
import type { HeadPart } from "./option_head.ts";
import { fixedWords, isRangeSuffix, wordPlaceholder } from "./several_words.ts";
import { factsOfType, pairFormat } from "./type_names.ts";

export interface WrittenValue {
  value?: OptionValue;
  facts: Facts;
  /** A note on what was guessed, or could not be carried over. */
  loss?: string;
}

export const UNCOUNTED_WORDS = "the help gives no fixed number of words, so it takes one each time that it is typed";

/** `name` is the option's, for a value that has no name of its own. */
export function readValue(part: HeadPart, name: string, dialect: Dialect): WrittenValue {
  const words = fixedWords(part, dialect);
  return words ? readWords(words, name) : readOneWord(part, name, dialect);
}

/** A type or choices hold for every word of ours, so they carry over only if the words agree. */
function readWords(words: readonly string[], name: string): WrittenValue {
  const rules = words.map((word): Facts => ({ choices: choicesIn(word, "{"), type: factsOfType(word)?.type }));
  const agree = new Set(rules.map((each) => JSON.stringify(each))).size === 1;
  return {
    value: { placeholder: words.map((word, index) => wordPlaceholder(rules[index]!.choices ? name : word)).join(" ") },
    facts: { ...agree ? rules[0] : {}, wordCount: words.length },
    loss: agree ? undefined : "its words differ in their types or choices, so none is checked",
  };
}

function readOneWord({ values, isAttached }: HeadPart, name: string, dialect: Dialect): WrittenValue {
  // urfave/cli shows that an option repeats by writing it again: `--tag value [ --tag value ]`.
  const isEcho = (word: string) => word.startsWith("[ -");
  const [first, ...others] = values.filter((word, index) =>
    word !== "..." && !isRangeSuffix(word, values[index - 1]) && !isEcho(word)
  );
  const names = new Set([first, ...others].map((word = "") => bareName(word.replace(/^\[(.*)\]$/, "$1"))));
  const repeats = names.size === 1 && values.some(hasDots) || undefined;
  const unusual = first && readUnusualValue(first, name, dialect);
  if (unusual) return unusual;
  if (!first) return { facts: { repeats } };
  if (first === "count" && !isAttached && dialect === "other") return { facts: { repeats: true } };

  const written = first.replace(/\.{3}$/, "");
  const ownName = placeholderFor(name);
  const clickChoices = dialect === "click" || !isAttached ? choicesIn(written, "[") : undefined;
  if (clickChoices) {
    // For commander and cac, square brackets always mean that the value may be left out.
    const optional = dialect === "commander" || dialect === "cac" ? "following" : undefined;
    const loss = dialect === "other" ? `took ${written} for choices, of which one must be given` : undefined;
    return { value: { placeholder: ownName, optional }, facts: { choices: clickChoices, repeats }, loss };
  }

  const { goType, preset } = readGoPreset(written) ?? {};
  const bracketed = inside(written, "[");
  const core = goType ?? (bracketed ?? written).replace(/^=/, "");
  // In argparse's `[TAG ...]`, the brackets only say that the list may be empty.
  const mayBeLeftOut = !!goType || bracketed !== undefined && (!repeats || dialect !== "argparse");
  const optional = !mayBeLeftOut ? undefined : isAttached || goType ? "attached" : "following";
  const bare = core.replace(/ *\.{3}$/, "");
  const guessedChoices = likelyChoices(bare);
  const choices = choicesIn(bare, "{(") ?? guessedChoices;
  const typed = !isAttached && bracketed === undefined || bare[0] === "<" ? factsOfType(bare) : undefined;
  // Several values that must all be attached to one option can only be parted by something.
  const isAttachedList = optional === "attached" && values.some((word) => /\.{3}>?\]$/.test(word));
  // These libraries print no Go types, so there `duration` is a name like any other.
  const format = dialect !== "other" && typed?.format === "duration" ? undefined : typed?.format ?? pairFormat(core);
  const repeatsOneUse = !!repeats &&
    (dialect !== "other" || /\.{3}[>\]]$/.test(first) || !isAttached && first.endsWith(">..."));
  return {
    value: { placeholder: choices ? ownName : placeholderFor(core), optional },
    facts: {
      choices,
      repeats: repeats || values.some(isEcho) || undefined,
      separator: isAttachedList ? "," : undefined,
      ...typed,
      format,
      preset,
    },
    loss: isAttachedList
      ? "took its values for a list with commas between"
      : repeatsOneUse || others.length
      ? UNCOUNTED_WORDS
      : guessedChoices && `took ${guessedChoices.join(", ")} for its choices, and not for kinds of value`,
  };
}

/** The notations of single tools: esbuild's `--out=...` and `--define:K=V`, cac's `--env.*`, and ESLint's types. */
function readUnusualValue(written: string, name: string, dialect: Dialect): WrittenValue | undefined {
  const value = { placeholder: placeholderFor(name) };
  // Older versions of pflag write the default in place of a placeholder.
  const shown = /^\[=(true|false)\]$|^=("[^"]*"|-?\d[\d.hms]*|\[[^a-zA-Z[\]<>]*\])$/.exec(written);
  if (shown) {
    const fallback = (shown[1] ?? shown[2]!).replace(/^"(.*)"$/, "'$1'");
    const loss = /^(false|''|\[\])$/.test(fallback) ? undefined : `took ${shown[1] ?? shown[2]} for its default`;
    return { ...readDefaultAsValue(fallback, name), loss };
  }
  if (/^(string|number)\[\]$/.test(written)) {
    return { value, facts: { repeats: true, type: written[0] === "n" ? "number" : undefined }, loss: UNCOUNTED_WORDS };
  }
  if (written === "=...") return { value, facts: {} };
  if (/^(:\w|\.[*<[])/.test(written)) {
    const isPair = written[0] === "." || written.includes("=");
    return {
      value: { placeholder: isPair ? "<key=value>" : value.placeholder },
      facts: { repeats: true, format: isPair ? "key=value" : undefined },
      loss: `a value cannot follow "${written[0]}", so type ${name}=${isPair ? "key=value" : "x"}, once for each`,
    };
  }
  if (dialect !== "optionator") return undefined;
  if (/^(\[[\w:]+\]|Array)$/.test(written)) return { value, facts: { repeats: true, separator: "," } };
  return written === "Object"
    ? { value, facts: { repeats: true }, loss: "each of its values is a string, and no longer an object" }
    : undefined;
}

/** Words that name a kind of value, as in `<file|url>`. */
const KIND_OF_VALUE =
  /(^|[_-])(path|file(name)?|dir(ectory)?|folder|glob|pattern|regexp?|url|uri|name|id|pkg|package|n|num(ber)?|int|string|bool(ean)?|value|version|tag|range|date|host|port|ref|commit|branch|key|spec)s?$/;

/** `<always|avoid>` or `always|avoid` */
function likelyChoices(written: string): string[] | undefined {
  const words = (inside(written, "<") ?? written).split("|");
  const isChoice = (word: string) => /^[a-z\d][\w.-]*$/.test(word) && !KIND_OF_VALUE.test(word) && !hasDots(word);
  return words.length > 1 && words.every(isChoice) ? words : undefined;
}

export function listOf(text: string, separator = text.includes(",") ? "," : " "): string[] | undefined {
  const items = text.split(separator).map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return items.every((item) => item && !/[[\]"]/.test(item)) ? items : undefined;
}

/** pflag writes the value that a bare option gets after the type: `string[="all"]`, `int[=1]`. */
function readGoPreset(written: string): { goType: string; preset: string } | undefined {
  const [, goType, value = ""] = /^([a-z]\w*)\[=(.*)\]$/i.exec(written) ?? [];
  if (!goType || isUpperCase(goType)) return undefined;
  const quoted = /^"(.*)"$/.exec(value)?.[1];
  // In `name[=value]`, both halves are placeholders.
  const isPlaceholder = quoted === undefined && !factsOfType(goType) &&
    (/^(<.*>|val(ue)?|v)$/i.test(value) || isUpperCase(value));
  return isPlaceholder ? undefined : { goType, preset: quoted ?? value };
}

/** `{a,b}`, `(a|b)` or `[a|b]`, in one of the `kinds` of bracket. */
export function choicesIn(word: string, kinds: string): string[] | undefined {
  const choices = splitOutside(inside(word, kinds) ?? "", word[0] === "{" ? ",|" : "|");
  return choices.length > 1 && choices.every((choice) => /^[^\s<>[\](),]+$/.test(choice) && !hasDots(choice))
    ? choices
    : undefined;
}

/** kubectl writes the default in place of a placeholder: `--limit=5:`, `--all=false:` */
export function readDefaultAsValue(written: string, name: string): WrittenValue {
  if (written === "true" || written === "false") return { facts: { default: written } };
  const value = { placeholder: placeholderFor(name) };
  const list = inside(written, "[");
  if (list !== undefined && !/[[\]"]/.test(list)) {
    return { value, facts: { repeats: true, defaultItems: list.split(",").filter(Boolean) } };
  }
  // A string would stand in quotes.
  if (/^-?([\d.]+([hms]|[mµn]s))+$/.test(written)) return { value, facts: { format: "duration", default: written } };
  const type = /^-?\d+$/.test(written) ? "integer" : undefined;
  return { value, facts: { type, default: written.replace(/^'(.*)'$/, "$1") || undefined } };
}
