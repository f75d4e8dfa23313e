// A command that has commands below it.
import { bareName } from "./names.ts";
import { leavesOf, type Line, type Part } from "./pattern.ts";
import type { HelpReading } from "./read_help.ts";

/** The names that helps give to the command that follows, and to that command's own words. */
const SLOT = /^((sub-?)?(command|cmd)s?|topic)$/i;
const WORDS_OF_SLOT = /^(command[ _-])?(args?|arguments?|options|flags)$/i;

/** The lines on which the parent runs by itself with arguments of its own, without the place for a command. */
export function ownLines({ lines }: HelpReading, pathLength: number, commands: readonly string[]): Line[] {
  const isSlot = (part: Part) =>
    part.kind === "argument" && SLOT.test(bareName(part.name)) ||
    part.kind === "command" && (SLOT.test(part.name) || commands.includes(part.name));
  return lines.flatMap((line) => {
    const [path, rest] = [line.parts.slice(0, pathLength), line.parts.slice(pathLength)];
    if (leavesOf(rest, true).some(isSlot)) return [];
    const hasSlot = leavesOf(rest).some(isSlot);
    const isBelow = (part: Part) =>
      isSlot(part) || hasSlot && part.kind === "argument" && WORDS_OF_SLOT.test(bareName(part.name));
    const own = rest.filter((part) => !leavesOf([part]).some(isBelow));
    return leavesOf(own).some(({ kind }) => kind === "argument") ? [{ ...line, parts: [...path, ...own] }] : [];
  });
}

/** The same help with the one usage line of a group. */
export function asGroup(reading: HelpReading, path: readonly string[]): HelpReading {
  const words = path.map((name): Part => ({ kind: "command", name }));
  const hasOptions = reading.body.some(({ kind }) => kind === "option");
  const parts: Part[] = [...words, ...hasOptions ? [{ kind: "shortcut" as const }] : [], {
    kind: "argument",
    name: "<command>",
  }];
  return {
    ...reading,
    lines: [{ parts }],
    body: reading.body.filter(({ kind }) => kind !== "argument"),
    notes: notesOnOptions(reading),
  };
}

/** Leaves out what was noted of usage lines that are not kept. */
export function notesOnOptions({ notes, lines }: HelpReading): HelpReading["notes"] {
  return notes.filter(({ line, message }) => message[0] === "-" || !lines.some((each) => each.line === line));
}
