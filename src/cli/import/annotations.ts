// Takes what other libraries say in brackets out of a description's prose.
import { endOfBracket, inside } from "./brackets.ts";
import type { AddNote, Dialect, Facts } from "./model.ts";
import { choicesIn, type WrittenValue } from "./values.ts";

export interface Annotations {
  facts: Facts;
  /** The prose that is left. */
  prose: string;
  /** What yargs calls the type, which alone tells a flag from an option with a value. */
  shape?: string;
  aliases: string[];
}

interface Setting {
  dialect: Dialect;
  /** What the start of the description says of the value. */
  written: WrittenValue;
  note: AddNote;
}

/** Words that say there is no default. */
const NO_DEFAULT = /^(None|null|undefined|nil|\[\]|\{\}|map\[\]|""|'')$/;
/** Words with which people describe a default, where a library would print one. */
const DESCRIBES_DEFAULT =
  /^(none|unset|empty|disabled|unlimited|std(in|out|err)|newline|space|tab|cwd|random)$|[\\$<(]/i;
const REPEATS =
  /\b(can|may) be (repeated|(used|given|specified|provided|passed|supplied) (multiple times|more than once|several times))|\(repeatable\)/i;

export function readAnnotations(written: string, setting: Setting): Annotations {
  const found: Annotations = { facts: {}, prose: "", aliases: [] };
  for (let index = 0; index < written.length;) {
    const opensHere = "[(".includes(written[index]!) && !/\S/.test(written.charAt(index - 1));
    const end = opensHere && endOfBracket(written, index) || index + 1;
    const piece = written.slice(index, end);
    const kept = piece.length > 1 ? readBracket(piece, found, setting) : piece;
    // In mid-sentence, the words around it need it.
    const isNeeded = !kept && piece[0] === "(" && /^\s+[a-z]/.test(written.slice(end, end + 3));
    found.prose = kept || isNeeded ? found.prose + (kept || piece) : found.prose.trimEnd();
    index = end;
  }
  readSentences(found, setting.note);
  return found;
}

/** Gives what is to stay of a bracket in the prose. */
function readBracket(bracket: string, found: Annotations, setting: Setting): string {
  const content = bracket.slice(1, -1).replace(/\s*\n\s*/g, " ");
  const isSquare = bracket[0] === "[";
  const clauses = content.split(isSquare ? /; / : /, (?=(?:default|env|preset|choices): )/);
  const unread = clauses.filter((clause) => !readClause(clause, isSquare, found, setting));
  if (unread.length < clauses.length) return unread.length ? `(${unread.join("; ")})` : "";
  // Our reader would take it for a tag.
  return /^(default|env|choices): /i.test(content) ? `(${bracket.slice(1, -1)})` : bracket;
}

/** Gives whether the clause has been carried over, and so can leave the prose. */
function readClause(clause: string, isSquare: boolean, found: Annotations, setting: Setting): boolean {
  const fallback = /^default(?: *[:=] *| )(.+)$/i.exec(clause)?.[1];
  if (fallback) return readDefault(fallback, isSquare, found.facts, setting);
  if (isSquare && /^(boolean|string|number|array|count)$/.test(clause)) {
    found.shape = clause;
    return true;
  }
  const preset = !isSquare && setting.dialect === "commander" && /^preset: (.+)$/.exec(clause)?.[1];
  if (preset && setting.written.value?.optional) {
    found.facts.preset = preset.replace(/^"(.*)"$/, "$1");
    return true;
  }
  // Aliases stay in the prose too.
  const aliases = isSquare && /^(?:short )?alias(?:es)?: (.+)$/.exec(clause)?.[1];
  if (aliases) found.aliases.push(...listOf(aliases) ?? []);
  const facts = Object.entries(factsIn(clause, isSquare)).filter(([, value]) => value);
  Object.assign(found.facts, Object.fromEntries(facts));
  return facts.length > 0;
}

function factsIn(clause: string, isSquare: boolean): Facts {
  const [, label = "", value = ""] = /^([a-z ]+): *(.+)$/i.exec(clause) ?? [];
  const name = label.toLowerCase();
  if (name === "choices" || name === "possible values") return { choices: listOf(value) };
  if (name === "env" || name === "env var") return { env: variablesIn(value) };
  if (clause === "required") return { required: true };
  if (!isSquare) return {};
  // urfave/cli writes `[$A, $B]`.
  if (/^\$[a-z_]\w*(, ?\$[a-z_]\w*)*$/i.test(clause)) return { env: variablesIn(clause) };
  if (name === "type" && (value === "integer" || value === "number")) return { type: value };
  return { range: name === "range" && value.includes("..") ? value : clickRange(clause) };
}

/** `A, B`, `$A`, or clap's `A=its present value` */
function variablesIn(text: string): string[] | undefined {
  return /^(\$?\w+(?:, ?\$?\w+)*)(=.*)?$/.exec(text)?.[1]?.match(/\w+/g) ?? undefined;
}

/** `1<=x<=5`, `x>=1`. An open bound has no tag. */
function clickRange(clause: string): string | undefined {
  const found = /^(?:(-?[\d.]+)<=)?x(?:<=(-?[\d.]+)|>=(-?[\d.]+))$/.exec(clause);
  return found ? `${found[1] ?? found[3] ?? ""}..${found[2] ?? ""}` : undefined;
}

function readDefault(
  text: string,
  isSquare: boolean,
  facts: Facts,
  { dialect, written, note }: Setting,
): boolean {
  const value = text.replace(/^is /, "");
  const { wordCount, preset } = written.facts;
  if (value === "[]" && dialect === "other" && written.value && !written.facts.repeats) {
    facts.repeats = true;
    note("made it repeatable, as its default is an empty list");
  }
  if (NO_DEFAULT.test(value)) return true;
  const isByLibrary = isSquare || dialect !== "other";
  const quoted = /^"((?:[^"\\]|\\.)*)"$|^'([^']*)'$/.exec(value);
  const list = listInDefault(value, isByLibrary, written);
  // Unless a preset says what the bare option gives, a default in prose may mean that.
  const mayBePreset = written.value?.optional && preset === undefined;
  const isLiteral = isByLibrary
    ? !/^\(|<.*>/.test(value) && (!value.includes(" ") || dialect === "click" || dialect === "cac")
    : !value.includes(" ") && !DESCRIBES_DEFAULT.test(value);
  const literal = quoted
    ? (quoted[1]?.replace(/\\(["\\])/g, "$1") ?? quoted[2])
    : list?.join(" ") ?? (isLiteral ? value : undefined);
  if (literal === undefined || /[[\]]/.test(literal) || mayBePreset && !isByLibrary && !quoted) {
    if (isSquare || !value.includes(" ")) {
      note(`left the default "${value}" as prose; if it is the very value, write [default: …]`);
    }
    return false;
  }
  if (!isByLibrary && !quoted && !list && !/^(-?\d|true$|false$)/.test(value)) {
    note(`took "${value}" for the very value of the default`);
  }
  if (list && !wordCount) facts.repeats = true;
  if (facts.default === undefined) Object.assign(facts, { default: literal, defaultItems: list });
  return true;
}

/** `[a,b]`, `['a', 'b']` or urfave/cli's `"a", "b"`; for several words also `(1, 2)` and `1 2`. */
function listInDefault(text: string, isByLibrary: boolean, { value, facts }: WrittenValue): string[] | undefined {
  const isPflagList = facts.separator || value?.placeholder === "<stringArray>";
  const inner = inside(text, facts.wordCount ? "[(" : "[");
  // For pflag, a space is part of an item.
  if (inner !== undefined) return listOf(inner, isPflagList ? "," : undefined);
  if (facts.repeats && /^"[^"]*"(, "[^"]*")+$/.test(text)) return listOf(text);
  const words = facts.wordCount && (isByLibrary || /^[-\d., ]+$/.test(text)) ? listOf(text) : undefined;
  return words?.length === facts.wordCount ? words : undefined;
}

function listOf(text: string, separator = text.includes(",") ? "," : " "): string[] | undefined {
  const items = text.split(separator).map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return items.every((item) => item && !/[[\]"]/.test(item)) ? items : undefined;
}

/** What stands in no brackets of its own, and so stays in the prose. */
function readSentences({ facts, prose }: Annotations, note: AddNote): void {
  const bullets = /^Possible values:\n((?:.+\n?)+)/m.exec(prose)?.[1];
  const listed = [...(bullets ?? "").matchAll(/^ *- ([^\s:]+)/gm)].map((bullet) => bullet[1]!);
  const braces = /: (\{[\w|-]+\})/.exec(prose)?.[1];
  facts.choices ??= listed.length ? listed : braces ? choicesIn(braces, "{") : undefined;
  const repeats = REPEATS.exec(prose.replace(/\s+/g, " "))?.[0];
  if (!repeats || facts.repeats) return;
  facts.repeats = true;
  note(`made it repeatable, as it says "${repeats}"`);
}
