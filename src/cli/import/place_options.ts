// Elsewhere `[options]` is every option. Here it is only those that no line names.
import { REQUESTS } from "../../match/argv.ts";
import { type ImportNote, nameOf, type OptionBlock } from "./model.ts";
import { leavesOf, type Line, optional, optionsIn, type Part } from "./pattern.ts";

export function placeOptions(lines: readonly Line[], options: readonly OptionBlock[], notes: ImportNote[]): void {
  const working = lines.filter(({ parts }) => !optionsIn(parts, true).some(isRequest));
  const open = working.filter(hasShortcut);
  const named = new Set(lines.flatMap(({ parts }) => optionsIn(parts)));

  for (const line of open) {
    insert(
      line,
      leftOutOf(line, lines).map((option) => optional({ kind: "option", option, isShort: !option.negatable })),
    );
  }

  const unnamed = options.filter((option) => !named.has(option));
  const isMissing = !open.length && unnamed.some((option) => !isRequest(option) && !option.facts.required);
  if (isMissing) notes.push({ line: lines[0]?.line, message: "added [options], as no usage line took them" });
  for (const line of working) {
    const hasSlot = leavesOf(line.parts).some((part) => part.kind === "argument" && part.name === "<args>");
    if (isMissing || hasSlot && open.length && !hasShortcut(line)) insert(line, [{ kind: "shortcut" }]);
    insert(line, unnamed.filter(({ facts }) => facts.required).map((option) => ({ kind: "option", option })));
    // Elsewhere, a default satisfies a required option.
    line.parts = line.parts.map((part) =>
      part.kind === "option" && part.option.facts.required && part.option.facts.default ? optional(part) : part
    );
  }
}

function isRequest(option: OptionBlock): boolean {
  return REQUESTS.includes(nameOf(option));
}

function hasShortcut({ parts }: Line): boolean {
  return leavesOf(parts).some(({ kind }) => kind === "shortcut");
}

/** The options that other lines name, and that this one can take without taking those lines' words. */
function leftOutOf(line: Line, lines: readonly Line[]): OptionBlock[] {
  const choosing = new Set(lines.flatMap(({ parts }) => optionsIn(parts, true)));
  const own = new Set(optionsIn(line.parts));
  const isChosen = optionsIn(line.parts, true).length > 0;
  const others = lines.filter((other, index) => isChosen || index < lines.indexOf(line) || !hasShortcut(other));
  return [...new Set(others.flatMap(({ parts }) => optionsIn(parts)))]
    .filter((option) => !own.has(option) && !choosing.has(option) && option.prose.length);
}

/** After `[options]`, or else after the command's words. */
function insert({ parts }: Line, added: Part[]): void {
  const shortcut = parts.findIndex(({ kind }) => kind === "shortcut");
  const afterPath = parts.findIndex(({ kind }) => kind !== "command");
  parts.splice(shortcut >= 0 ? shortcut + 1 : afterPath >= 0 ? afterPath : parts.length, 0, ...added);
}
