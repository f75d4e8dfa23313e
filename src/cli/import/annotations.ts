// Takes what other libraries say in brackets out of a description's prose.
import { endOfBracket } from "./brackets.ts";
import { type DefaultPlace, type ProseSetting, readDefault } from "./defaults.ts";
import type { Facts } from "./model.ts";
import { listOf } from "./values.ts";

export interface Annotations {
  facts: Facts;
  /** The prose that is left. */
  prose: string;
  /** What yargs calls the type, which alone tells a flag from an option with a value. */
  shape?: string;
  aliases: string[];
  /** A bracket told of a default, whether or not that could be carried over. */
  hasDefault?: boolean;
}

/** A type that stands first, as `[String]`, `[path:String]` or, in a column of its own, `string[]?`. */
const LEADING_TYPE = /^(?:\[(?:\w+:)?(String|Number|Boolean)\] +|(string|number|boolean)(\[\])?(?:\? +| {2,}))/;

export function readAnnotations(whole: string, setting: ProseSetting): Annotations {
  const [type = "", bracketed, bare, isList] = LEADING_TYPE.exec(whole) ?? [];
  const written = whole.slice(type.length);
  const shape = isList ? "array" : (bracketed ?? bare)?.toLowerCase();
  const found: Annotations = { facts: {}, prose: "", aliases: [], shape };
  for (let index = 0; index < written.length;) {
    const opensHere = ("[(".includes(written[index]!) || written.startsWith("<options: ", index)) &&
      !/\S/.test(written.charAt(index - 1));
    const end = opensHere && endOfBracket(written, index) || index + 1;
    const piece = written.slice(index, end);
    const kept = piece.length > 1 ? readBracket(piece, endsProse(written.slice(end)), found, setting) : piece;
    // In mid-sentence, the words around it need it.
    const isNeeded = !kept && piece[0] === "(" && /^\s+[a-z]/.test(written.slice(end, end + 3));
    found.prose = kept || isNeeded ? found.prose + (kept || piece) : found.prose.trimEnd();
    index = end;
  }
  return found;
}

/** Whether only other brackets follow on the line. */
function endsProse(rest: string): boolean {
  return /^[ .]*($|[\n[(])/.test(rest);
}

/** Gives what is to stay of a bracket in the prose. */
function readBracket(bracket: string, isLast: boolean, found: Annotations, setting: ProseSetting): string {
  const content = bracket.slice(1, -1).replace(/\s*\n\s*/g, " ");
  // `check` takes a default in double quotes for one that was meant as a tag.
  const asProse = (text: string) => `(${text.replace(/(?<=\bdefault:? )"([^"]*)"/i, "$1")})`;
  if (bracket[0] === "<") {
    // oclif wraps a long list of choices in the middle of a word.
    const choices = /^options: (.+)$/.exec(content)?.[1]?.replaceAll(" ", "").split("|");
    if (choices) found.facts.choices = choices;
    return choices ? "" : bracket;
  }
  const isSquare = bracket[0] === "[";
  const clauses = content.split(isSquare ? /; / : /, (?=(?:default|env|preset|choices): )/);
  const unread = clauses.filter((clause) =>
    !readClause(clause, { isSquare, isLast: isLast || !found.prose.trim() }, found, setting)
  );
  if (unread.length < clauses.length) return unread.length ? asProse(unread.join("; ")) : "";
  // Our reader would take it for a tag.
  return /^(default|env|choices): /i.test(content) ? asProse(bracket.slice(1, -1)) : bracket;
}

/** Gives whether the clause has been carried over, and so can leave the prose. */
function readClause(clause: string, place: DefaultPlace, found: Annotations, setting: ProseSetting): boolean {
  const { isSquare } = place;
  const fallback = /^default(?:: *| *= *| +: +|s? to | )(.+)$/i.exec(clause)?.[1];
  if (fallback) {
    found.hasDefault = true;
    return readDefault(fallback, place, found.facts, setting);
  }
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
