import { isRequest } from "../../dispatch/routing/openings.ts";
import type { Element, Pattern } from "../../usage/grammar.ts";
import { occurrences, sureElements } from "../../usage/occurrences.ts";
import { error, type Finding, note } from "./finding.ts";
import { offer, replace } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { lineSpan, nameSpan, spanAt, tokenSpan } from "./spans.ts";

export function unusedOptions({ grammar, forms, lines }: Reading): Finding[] {
  const fix = forms.length === 1
    ? offer("Add [options]", replace(spanAt(lineSpan(forms[0]!).end, 0), " [options]"))
    : undefined;
  return grammar.unusable.filter((option) => !isRequest(option)).map((option) =>
    error(
      "unused-option",
      nameSpan(lines, option),
      `${option.name} is described, but no usage line takes it; add it or [options] to one`,
      fix,
    )
  );
}

/** `[options]` looks like every option, but has none that a line names. */
export function leftOutOptions({ grammar: { lines, elements }, forms }: Reading): Finding[] {
  const uses = lines.map((line, index) => ({
    line,
    tokens: forms[index]!.tokens,
    possible: occurrences(line.pattern),
    required: new Set(outsideBrackets(line.pattern)),
    path: [...sureElements(line.pattern)].filter(({ kind }) => kind === "command").map(({ name }) => name).join(" "),
  }));
  const described = elements.filter((each) =>
    each.kind === "option" && each.description !== undefined && !isRequest(each)
  );
  return uses.filter(({ line }) => hasShortcut(line.pattern)).flatMap(({ line, tokens, possible, path }) => {
    // An option that another line of the same command requires chooses that line, so it is left out on purpose.
    const choosesLine = (option: Element) => uses.some((other) => other.path === path && other.required.has(option));
    const names = described.filter((option) => !possible.has(option) && !choosesLine(option)).map(({ name }) => name);
    if (!names.length) return [];
    const them = names.length > 1 ? "them" : "it";
    const why = `as another line names ${them}; to allow ${them} here, name ${them} here too`;
    const shortcut = tokens.find(({ text }) => /^<?(options?|flags)>?$/i.test(text));
    const at = shortcut ? tokenSpan(shortcut) : lineSpan(line);
    return [note("left-out-option", at, `[options] leaves out ${names.join(", ")}, ${why}`)];
  });
}

function hasShortcut(pattern: Pattern): boolean {
  return pattern.type === "OptionsShortcut" || "children" in pattern && pattern.children.some(hasShortcut);
}

function outsideBrackets(pattern: Pattern): Element[] {
  if ("element" in pattern) return [pattern.element];
  return pattern.type === "Optional" || pattern.type === "OptionsShortcut"
    ? []
    : pattern.children.flatMap(outsideBrackets);
}
