// The tags and settings of other parsers, which an author may expect here too.
import { isNumeric } from "../../../usage/allowed.ts";
import type { Bracket } from "./brackets.ts";
import { judgeValue } from "./values.ts";
import type { Subject, Verdict } from "./verdict.ts";

/** Other names for our tags that have a value. */
const SYNONYMS: [tag: string, names: RegExp][] = [
  ["default", /^(defaults?[ _-]?(to|value|val)|def|dflt|fallback|initial)$/],
  ["env", /^(env(ironment)?[ _-]?(var(iable)?s?|name)?|envs|var(iable)?)$/],
  [
    "choices",
    /^(((possible|allowed|valid|accepted)[ _-]?)?(values|options|choices)|(one|any)[ _-]?of|enum|allowed|valid|in)$/,
  ],
  ["separator", /^((value[ _-]?)?delim(iter|eter)?|sep|split([ _-]?(on|by))?|separated by)$/],
  ["words", /^(nargs|num[ _-]?args|arity|args|number[ _-]of[ _-]values)$/],
  ["preset", /^(const|implicit|default[ _-]?missing([ _-]?value)?|flag[ _-]?value)$/],
  ["range", /^(between|bounds|limits)$/],
  ["type", /^(kind|value[ _-]?(type|parser)|data[ _-]?type)$/],
];
const BARE_SYNONYMS: [tag: string, names: RegExp][] = [
  ["hidden", /^(hide|invisible|suppress(ed)?)$/],
  ["secret", /^(sensitive|masked|redact(ed)?)$/],
];

const REPEAT = 'to let it repeat, write "..." after its name or placeholder; to split a word, write [separator: ,]';
const ADVICE: [names: RegExp, advice: string][] = [
  [/^(required|mandatory|demand(ed|option)?)$/, "to require it, name it in the usage line, outside [ ]"],
  [/^optional$/, "the usage line says what is optional, with [ ]"],
  [/^(alias(es)?|short|long|shorthand|short aliases)$/, "list each spelling before the prose, as in -f, --force"],
  [
    /^(conflicts?([ _-]?with)?|(mutually[ -])?exclusive([ _-]with)?|excludes|xor)$/,
    "write the alternatives in the usage line, as in [--json | --yaml]",
  ],
  [
    /^(requires?|implies|depends([ _-]?on)?|needs|required[ _-]?(if|unless|with))$/,
    "group them in the usage line, as in [(--cert=<file> --key=<file>)]",
  ],
  [/^(multi(ple)?|repeat(able|ed|s)?|variadic|array|list|many|append|collect|count(er|able)?|action)$/, REPEAT],
  [/^(negatable|negat(e|ion))$/, "write --[no-] before its name"],
  [/^(global|persistent|inherited)$/, "describe it in the options of the router"],
  [/^(exists?|must[ _-]exist|existing)$/, "write [format: file] or [format: directory]"],
  [/^(metavar|placeholder|value[ _-]?name|dest)$/, "write the placeholder after the option, as in --out=<file>"],
  [/^(prompt)$/, "use the prompts plugin"],
  [
    /^(pattern|regexp?|match(es)?|validat(e|or)|check|coerce|parser?|transform|step|(min|max)?[ _-]?(len(gth)?|items|count)|non-?empty|unique|positive|(case-?)insensitive|ignore[ _-]?case)$/,
    "check the value with a schema",
  ],
];
const BARE_TYPES = /^(bool(ean)?|flag|str(ing)?|int(eger)?|num(ber)?|float|duration)$/;
/** These open a remark to the reader. */
const REMARKS =
  /^(see|see also|notes?|nb|hint|tip|warning|caution|examples?|ex|eg|units?|since|docs?|todo|https?|ref)$/;

export function synonymOf(name: string, hasMark: boolean): string | undefined {
  return [...hasMark ? SYNONYMS : [], ...BARE_SYNONYMS].find(([, names]) => names.test(name))?.[0];
}

export function judgeForeignTag(bracket: Bracket, subject: Subject, prose: string): Verdict | undefined {
  const { name, value, hasMark, written, start, end } = bracket;
  // In `name[count]` or `the [optional] part`, the bracket is part of a sentence.
  const isRequiredTag = name === "required" &&
    !/\b(an?|the|any|each|all|no|is|are|as|marked) $/i.test(prose.slice(Math.max(start - 8, 0), start));
  const standsApart = !/[^\s\].]/.test(prose.charAt(start - 1)) &&
    (!start || isRequiredTag || !/^ ?[^\s.,;[(A-Z]/.test(prose.slice(end, end + 2)));
  const isBound = /^(min|max)(imum|[ _-]?value)?$/.test(name);
  const isSetting = hasMark || !value || isBound && /^-?\d+$/.test(value) || /^(with |on )?--?\w\S*$/.test(value);
  if (!isSetting || !standsApart && !written.includes(": ")) return undefined;

  const unknown = { name: "unknown-tag", problem: "is not a tag, and does nothing" } as const;
  if (isBound && value) return { ...unknown, ...rangeFor(bracket, subject) };
  if (!value && BARE_TYPES.test(name)) {
    if (subject.isFlag && !/^(bool|flag)/.test(name)) {
      return { ...unknown, advice: `write ${subject.name}=<value> if it takes one` };
    }
    const { advice, isNote, meant = `[type: ${name}]` } = subject.isFlag
      ? { meant: "", isNote: true } as Verdict
      : judgeValue("type", name, subject) ?? {};
    return { ...unknown, advice, isNote, meant };
  }
  // It only repeats what the description's spellings say.
  const isSpelling = (alias: string) => ["", "-", "--"].some((dashes) => subject.spellings.includes(dashes + alias));
  if (name.includes("alias") && value.split(/[ ,]+/).every(isSpelling)) return undefined;
  const advice = ADVICE.find(([names]) => names.test(name))?.[1];
  if (advice) return { ...unknown, advice, meant: name === "optional" ? "" : undefined };
  if (!written.startsWith(`[${name}: `) || name.includes(" ") || REMARKS.test(name)) return undefined;
  return { ...unknown, isNote: true, advice: "if it is a remark, put it in round brackets" };
}

/** One range stands for both `[min: 1]` and `[max: 8]`. */
function rangeFor(bracket: Bracket, { tags, brackets, isFlag }: Subject): Partial<Verdict> {
  const [min, max] = ["min", "max"].map((side) =>
    bracket.name.startsWith(side)
      ? bracket
      : brackets.find(({ name, value }) => (name === side || name === `${side}imum`) && value)
  );
  const bounds = [min?.value ?? "", max?.value ?? ""];
  const isPlain = bounds.every((bound) => (isNumeric(tags) ? /^(-?[\d.]+\w*)?$/ : /^-?[\d.]*$/).test(bound));
  if (isFlag || !isPlain || tags.range !== undefined) {
    return { advice: "give a number its bounds in one tag, as in [type: integer] [range: 1..8]" };
  }
  const hasType = isNumeric(tags) || brackets.some(({ name }) => name === "type");
  const type = hasType ? "" : `[type: ${bounds.join().includes(".") ? "number" : "integer"}] `;
  return {
    meant: `${type}[range: ${bounds.join("..")}]`,
    absorbed: bracket === min ? max : min,
    isCertain: isNumeric(tags),
  };
}
