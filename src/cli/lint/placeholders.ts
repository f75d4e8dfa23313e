// Placeholders in a description that say more than they do.
import { show } from "../../text/quote.ts";
import type { Description } from "../../usage/descriptions.ts";
import type { Element } from "../../usage/grammar.ts";
import { type Edit, error, type Finding, note } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { headOf, LITERAL } from "./signatures.ts";
import { findSpan, type Span, spanAt } from "./spans.ts";
import { unquote } from "./tags/verdict.ts";

/** The placeholders that name a type, and the tags that give it. */
const TYPES: [names: RegExp, tags: string][] = [
  [/^(u?int\d*|integer)$/i, "[type: integer]"],
  [/^(float\d*|number)$/i, "[type: number]"],
  [/^(strings|stringSlice)$/, "[separator: ,]"],
  [/^(u?ints|u?int\d*Slice)$/, "[type: integer] [separator: ,]"],
  [/^stringToString$/, "[format: key=value] [separator: ,]"],
];

export function doubtfulPlaceholders(reading: Reading): Finding[] {
  return [...misreadPlaceholders(reading), ...valuesAndTypes(reading)];
}

function misreadPlaceholders({ described, lines }: Reading): Finding[] {
  return [...described].flatMap(([description, { kind, name, placeholder, choices, optionalValue }]) => {
    if (kind !== "option" || !placeholder) return [];
    const head = headOf(description, lines);
    const start = head.lastIndexOf(placeholder);
    if (start < 0) return [];
    const { line, column } = description;
    const at = spanAt({ line, column: column + start }, placeholder.length);

    if (/^\[(hidden|secret|deprecated|required|optional|(default|env|type|choices)[:=].*)\]$/i.test(placeholder)) {
      const message = `${placeholder} is read as a placeholder, so ${name} needs a value; put two spaces before it`;
      return error("bad-spacing", at, message, offer("Put two spaces before the tag", replace(spanAt(at, 0), " ")));
    }
    const [, inner, dots = ""] = /^\[<?([\w-]+)>?(\.\.\.)?\]$/.exec(placeholder) ?? [];
    if (inner && !optionalValue) {
      const isAttached = head[start - 1] === "=";
      const meant = isAttached ? `[=<${inner}>]${dots}` : `[<${inner}>]${dots}`;
      const span = isAttached ? { ...at, column: at.column - 1 } : at;
      const message = `${placeholder} does not make the value of ${name} optional; write ${name}${
        isAttached ? "" : " "
      }${meant}`;
      return error("optional-value", at, message, rewrite(span, meant));
    }
    if (/^<[^>]+$/.test(placeholder)) {
      const first = placeholder.split(" ", 1)[0]!;
      const span = spanAt(at, first.length);
      return error("unclosed-name", span, `${first} has no ">"; write ${first}>`, rewrite(span, `${first}>`));
    }

    const listed = /^[{(<[]?([\w.-]+(?:\|[\w.-]+)+)[})>\]]?$|^\{([\w.-]+(?:,[\w.-]+)+)\}$/.exec(placeholder);
    const words = (listed?.[1] ?? listed?.[2])?.split(/[|,]/);
    if (!words || choices) return [];
    const tag = `[choices: ${words.join(" ")}]`;
    const fix = offer(`Add ${tag}`, addTag(description, lines, tag));
    // `<file|url>` may name kinds of value, while argparse's braces are always choices.
    const report = placeholder[0] === "{" ? error : note;
    return report("inline-choices", at, `${placeholder} is only a name, so ${name} takes any word; add ${tag}`, fix);
  });
}

/** `--port=8080` gives no default, and `--port int` no number. */
function valuesAndTypes({ grammar, described, lines }: Reading): Finding[] {
  const descriptions = new Map([...described].map(([description, element]) => [element, description]));
  return grammar.elements.flatMap((element) => {
    const { kind, placeholder } = element;
    if (kind !== "option" || !placeholder) return [];
    const description = descriptions.get(element);
    const at = findSpan(lines, element, placeholder);
    const add = description && ((tag: string) => addTag(description, lines, tag));
    return valueAsPlaceholder(element, at, add) ?? typedPlaceholder(element, at, add) ?? [];
  });
}

/** An option with no description has no place for a tag. */
type AddTag = ((tag: string) => Edit) | undefined;

function valueAsPlaceholder(option: Element, at: Span, add: AddTag): Finding | undefined {
  const { name, placeholder = "", optionalValue } = option;
  if (!LITERAL.test(placeholder) || (option.default ?? option.preset) !== undefined) return undefined;
  const tag = `[${optionalValue ? "preset" : "default"}: ${unquote(placeholder)}]`;
  const message = `${show(placeholder)} is only the name of the value of ${name}; describe ${name} with ${show(tag)}`;
  const fix = add && offer(`Add ${show(tag)}`, add(tag));
  // docopt texts write `--cache=false` and `--hash="*"` to show a value that is worth typing.
  return (/^(true|false|["'].*)$/.test(placeholder) ? note : error)("value-as-placeholder", at, message, fix);
}

function typedPlaceholder(option: Element, at: Span, add: AddTag): Finding | undefined {
  const { name, placeholder = "", type, choices, format, separator } = option;
  const word = placeholder.replace(/^<(.*)>$/, "$1");
  const tags = TYPES.find(([names]) => names.test(word))?.[1];
  if (!tags || type || choices || format || separator) return undefined;
  const message = `${placeholder} is only a name, so ${name} gives any word as a string; describe ${name} with ${tags}`;
  // A docopt program writes `<int>` or `INT`, and converts the word itself. A bare `int` is cobra's type.
  const report = /^[a-z]/.test(placeholder) && word !== "number" ? error : note;
  return report("typed-placeholder", at, message, add && offer(`Add ${tags}`, add(tags)));
}

function addTag({ lastLine, prose }: Description, lines: readonly string[], tag: string): Edit {
  const end = spanAt({ line: lastLine, column: lines[lastLine - 1]!.length + 1 }, 0);
  return replace(end, `${prose ? " " : "  "}${tag}`);
}
