// A usage line whose words are understood, and how it is written in our language.
import { isLong, type OptionBlock } from "./model.ts";

export type Part =
  & { repeats?: boolean }
  & (
    | { kind: "shortcut" }
    | { kind: "command" | "argument"; name: string }
    | { kind: "option"; option: OptionBlock; isShort?: boolean }
    | { kind: "group"; isOptional: boolean; alternatives: Part[][] }
  );

export interface Line {
  parts: Part[];
  /** Its number in the help. */
  line?: number;
}

export function optional(...parts: Part[]): Part {
  return { kind: "group", isOptional: true, alternatives: [parts] };
}

export function isOptional(part: Part): boolean {
  return part.kind === "shortcut" || part.kind === "group" && part.isOptional;
}

/** All but the groups themselves. With `onlyRequired`, not what stands in square brackets. */
export function leavesOf(parts: readonly Part[], onlyRequired = false): Part[] {
  return parts.flatMap((part) => {
    if (onlyRequired && isOptional(part)) return [];
    return part.kind === "group" ? leavesOf(part.alternatives.flat(), onlyRequired) : [part];
  });
}

export function optionsIn(parts: readonly Part[], onlyRequired = false): OptionBlock[] {
  return leavesOf(parts, onlyRequired).flatMap((part) => part.kind === "option" ? [part.option] : []);
}

/** Whether an argument repeats, by itself or in its group. */
export function repeatsArgument(parts: readonly Part[]): boolean {
  return parts.some((part) =>
    part.repeats && leavesOf([part]).some(({ kind }) => kind === "argument") ||
    part.kind === "group" && repeatsArgument(part.alternatives.flat())
  );
}

export function partText(part: Part): string {
  if (part.kind === "shortcut") return "[options]";
  if (part.kind === "group") return groupText(part);
  if (part.kind !== "option") return part.name + dots(part.repeats);
  const { option, isShort } = part;
  const spelling = isShort && option.spellings.findLast((each) => !isLong(each)) || option.spellings.at(-1)!;
  return optionText(option, spelling) + dots(part.repeats || option.facts.repeats);
}

/** A spelling with its value, as both usage lines and descriptions write it. */
export function optionText({ value, negatable, facts }: OptionBlock, spelling: string): string {
  if (!value) return negatable && isLong(spelling) ? `--[no-]${spelling.slice("--".length)}` : spelling;
  if (value.optional === "following") return `${spelling} [${value.placeholder}]`;
  return value.optional
    ? `${spelling}[=${value.placeholder}]`
    : `${spelling}${isLong(spelling) && !facts.wordCount ? "=" : " "}${value.placeholder}`;
}

function groupText({ alternatives, isOptional: inSquares, repeats }: Part & { kind: "group" }): string {
  const body = alternatives.map((parts) => parts.map(partText).join(" ")).join(" | ");
  // Elsewhere `[a b]` means both or neither.
  const isAllOrNothing = alternatives.length === 1 && alternatives[0]!.filter((part) => !isOptional(part)).length > 1;
  return (inSquares ? isAllOrNothing ? `[(${body})]` : `[${body}]` : `(${body})`) + dots(repeats);
}

function dots(repeats: boolean | undefined): string {
  return repeats ? "..." : "";
}
