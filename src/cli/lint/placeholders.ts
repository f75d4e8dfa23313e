// Placeholders in a description that say more than they do.
import { error, type Finding, note } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { headOf } from "./signatures.ts";
import { spanAt } from "./spans.ts";

export function doubtfulPlaceholders({ described, lines }: Reading): Finding[] {
  return [...described].flatMap(([description, { kind, name, placeholder, choices, optionalValue }]) => {
    if (kind !== "option" || !placeholder) return [];
    const head = headOf(description, lines);
    const start = head.lastIndexOf(placeholder);
    if (start < 0) return [];
    const { line, column } = description;
    const at = spanAt({ line, column: column + start }, placeholder.length);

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
    const end = spanAt({ line: description.lastLine, column: lines[description.lastLine - 1]!.length + 1 }, 0);
    const fix = offer(`Add ${tag}`, replace(end, `${description.prose ? " " : "  "}${tag}`));
    // `<file|url>` may name kinds of value, while argparse's braces are always choices.
    const report = placeholder[0] === "{" ? error : note;
    return report("inline-choices", at, `${placeholder} is only a name, so ${name} takes any word; add ${tag}`, fix);
  });
}
