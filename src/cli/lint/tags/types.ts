// The types and formats that other parsers and languages have, and which of ours each one is.
import { suggest } from "../../../text/suggest.ts";
import type { Format } from "../../../usage/grammar.ts";
import { FORMATS } from "../../../usage/tags.ts";
import { IS_PROSE, type Subject, unquote, type Verdict } from "./verdict.ts";

type Kind = [names: RegExp, meant: string, isCertain: boolean];

const KINDS: Kind[] = [
  [/^(int(eger)?\d*|i\d+|isize|long|whole number)s?$/, "[type: integer]", true],
  [/^(uint\d*|u\d+|usize|unsigned.*|natural|bigint|port|positive int(eger)?)$/, "[type: integer]", false],
  [/^(num(ber|eric)?|float\d*|f\d+|double|decimal|real)s?$/, "[type: number]", true],
  [/^(time\.)?durations?$/, "[format: duration]", true],
  [/^(time|time ?span|timeout|timedelta|interval|period)$/, "[format: duration]", false],
  [/^(byte|file)?[ _-]?sizes?$|^bytes$/, "[format: size]", true],
  [/^ur[li]s?$/, "[format: url]", true],
  [/^(link|href)$/, "[format: url]", false],
  [/^(file[ _-]?)?path(s|buf|name)?$/, "[format: path]", true],
  [/^(files?|file[ _-]?name|existing[ _-]file)$/, "[format: file]", false],
  [/^(dirs?|directory|directories|folder)$/, "[format: directory]", false],
  [/^(<?keys?>? ?[=_/ -]? ?<?val(ue)?s?>?( pairs?)?|k=?v)$/, "[format: key=value]", true],
  [/^(map|dict(ionary)?|record|pairs?|name=value)$/, "[format: key=value]", false],
  [
    /^(list|array|comma[ -]separated( list)?|\w+\[\]|\[\]\w+|(list|array|vec) ?(of .+|[<[].+))$/,
    "[separator: ,]",
    false,
  ],
];

const OTHER_TYPES: [names: RegExp, advice: string][] = [
  [/^(bool(ean)?|flag)$/, "remove the placeholder to make a flag, or write [choices: true false]"],
  [/^(enum|choices?|select)\b|\|/, "list the values, as in [choices: a b]"],
  [/^count(er)?$/, 'remove the placeholder, and write "..." after the flag to count it'],
];

/** A schema library checks these, so the author may expect the same here. */
const UNCHECKED_FORMATS = /^(e-?mail|uuid|date|date-?time|ip(v[46])?|hostname|regexp?|semver|glob)$/;

export function judgeType(value: string, { tags, isRepeatable }: Subject): Verdict | undefined {
  if (value === "integer" || value === "number") return undefined;
  const word = unquote(value).toLowerCase();
  if (/^(str(ing)?|text|any)$/.test(word)) {
    const advice = "remove it, as a value is a string unless a tag says otherwise";
    return { problem: "changes nothing", isNote: true, advice, meant: "" };
  }
  const near = nearestTag(word);
  if (near?.meant === "[separator: ,]") {
    const item = word.replace(/^(list|array|vec) ?(of )?|[<>[\]]/g, "");
    const itemTag = KINDS.find(([names]) => names.test(item))?.[1];
    const listTag = tags.separator || isRepeatable ? undefined : near.meant;
    return { ...near, meant: [itemTag !== near.meant && itemTag, listTag].filter(Boolean).join(" ") };
  }
  if (near) return near;
  const [, advice] = OTHER_TYPES.find(([names]) => names.test(word)) ?? [];
  return { problem: IS_PROSE, advice: advice ?? "write [type: integer] or [type: number], or use a schema" };
}

/** Any format but ours and their near misses is prose for the reader, as `[format: YYYY-MM-DD]` is. */
export function judgeFormat(value: string): Verdict | undefined {
  if (FORMATS.includes(value as Format)) return undefined;
  const word = unquote(value).toLowerCase();
  const near = nearestTag(word);
  // Here the author has asked for a format, so that the path must exist is no surprise.
  if (near) return { ...near, isCertain: near.isCertain || /^(file|dir|directory|folder)$/.test(word) };
  if (!UNCHECKED_FORMATS.test(word)) return undefined;
  return { problem: "checks nothing", isNote: true, advice: "use a schema if the value must have that form" };
}

function nearestTag(word: string): Verdict | undefined {
  const kind = KINDS.find(([names]) => names.test(word));
  if (kind) return { problem: IS_PROSE, meant: kind[1], isCertain: kind[2] };
  // `patch` and `key:value` are a slip away from a format, but say something else.
  if (/^(patch|key.value)$/.test(word) || word.length < 3) return undefined;
  const [name] = suggest(word, ["integer", "number", ...FORMATS]);
  if (!name) return undefined;
  const tag = name === "integer" || name === "number" ? "type" : "format";
  return { problem: IS_PROSE, meant: `[${tag}: ${name}]`, isCertain: name.length > 4 };
}
