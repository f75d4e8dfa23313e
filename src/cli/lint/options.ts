import { isRequest } from "../../dispatch/routing/openings.ts";
import type { Element, Grammar, Pattern } from "../../usage/grammar.ts";
import { occurrences, sureElements } from "../../usage/occurrences.ts";
import { error, type Finding, note } from "./finding.ts";

export function unusedOptions({ unusable }: Grammar): Finding[] {
  return unusable.filter((option) => !isRequest(option)).map((option) =>
    error(
      "unused-option",
      option,
      `${option.name} is described, but no usage line takes it; add it or [options] to one`,
    )
  );
}

/** `[options]` looks like every option, but has none that a line names. */
export function leftOutOptions({ lines, elements }: Grammar): Finding[] {
  const uses = lines.map((line) => ({
    line,
    possible: occurrences(line.pattern),
    required: new Set(outsideBrackets(line.pattern)),
    path: [...sureElements(line.pattern)].filter(({ kind }) => kind === "command").map(({ name }) => name).join(" "),
  }));
  const described = elements.filter((each) =>
    each.kind === "option" && each.description !== undefined && !isRequest(each)
  );
  return uses.filter(({ line }) => hasShortcut(line.pattern)).flatMap(({ line, possible, path }) => {
    // An option that another line of the same command requires chooses that line, so it is left out on purpose.
    const choosesLine = (option: Element) => uses.some((other) => other.path === path && other.required.has(option));
    const names = described.filter((option) => !possible.has(option) && !choosesLine(option)).map(({ name }) => name);
    if (!names.length) return [];
    const them = names.length > 1 ? "them" : "it";
    const why = `as another line names ${them}; to allow ${them} here, name ${them} here too`;
    return [note("left-out-option", line, `[options] leaves out ${names.join(", ")}, ${why}`)];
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
