// Takes what other libraries say in brackets out of a description's prose.
import { endOfBracket } from "./brackets.ts";
import type { AddNote, Dialect, Facts } from "./model.ts";
import { choicesIn } from "./values.ts";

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
  /** A default in prose is then the one of the bare option, not of the absent one. */
  hasOptionalValue: boolean;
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
  if (name === "env" || name === "env var") return { env: /^\$?(\w+)(=.*)?$/.exec(value)?.[1] };
  if (clause === "required") return { required: true };
  if (!isSquare) return {};
  if (name === "type" && (value === "integer" || value === "number")) return { type: value };
  return { range: name === "range" && value.includes("..") ? value : clickRange(clause) };
}

/** `1<=x<=5`, `x>=1`. An open bound has no tag. */
function clickRange(clause: string): string | undefined {
  const found = /^(?:(-?[\d.]+)<=)?x(?:<=(-?[\d.]+)|>=(-?[\d.]+))$/.exec(clause);
  return found ? `${found[1] ?? found[3] ?? ""}..${found[2] ?? ""}` : undefined;
}

function readDefault(
  written: string,
  isSquare: boolean,
  facts: Facts,
  { dialect, hasOptionalValue, note }: Setting,
): boolean {
  const value = written.replace(/^is /, "");
  if (NO_DEFAULT.test(value)) return true;
  const isByLibrary = isSquare || dialect !== "other";
  const quoted = /^"((?:[^"\\]|\\.)*)"$|^'([^']*)'$/.exec(value);
  const list = /^\[.*\]$/.test(value) ? listOf(value.slice(1, -1)) : undefined;
  const isLiteral = isByLibrary
    ? !/^\(|<.*>/.test(value) && (!value.includes(" ") || dialect === "click" || dialect === "cac")
    : !value.includes(" ") && !DESCRIBES_DEFAULT.test(value);
  const literal = quoted
    ? (quoted[1]?.replace(/\\(["\\])/g, "$1") ?? quoted[2])
    : list?.join(" ") ?? (isLiteral ? value : undefined);
  if (literal === undefined || /[[\]]/.test(literal) || hasOptionalValue && !isByLibrary && !quoted) {
    if (isSquare || !value.includes(" ")) {
      note(`left the default "${value}" as prose; if it is the very value, write [default: …]`);
    }
    return false;
  }
  if (!isByLibrary && !quoted && !list && !/^(-?\d|true$|false$)/.test(value)) {
    note(`took "${value}" for the very value of the default`);
  }
  if (list) facts.repeats = true;
  facts.default ??= literal;
  return true;
}

function listOf(text: string): string[] | undefined {
  const items = text.split(text.includes(",") ? "," : " ").map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"));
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
