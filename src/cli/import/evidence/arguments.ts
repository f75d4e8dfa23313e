// Lets an argument be left out, or repeat, where the help's prose says so.
import { SAYS_SEVERAL } from "../audit/arguments.ts";
import { callIn, describesOption, type Subject } from "../audit/subject.ts";
import { nameOf } from "../model.ts";
import { bareName } from "../names.ts";
import { isOptional, leavesOf, type Line, optional, type Part, repeatsArgument } from "../pattern.ts";

const SAYS_OPTIONAL =
  /\b(defaults? (to|is)|default:|by default|if (\S+ ){1,3}(omitted|missing|not (provided|given|specified))|if no \S+ (is|are)|or nothing|is optional)/i;
export function widenArguments(subject: Subject): void {
  const { lines, notes } = subject;
  const said = new Map<string, string>();
  const told = new Set<string>();
  const tell = (message: string, line?: number) =>
    told.has(message) || (told.add(message), notes.push({ line, message }));
  for (const line of lines) {
    const last = line.parts.findLast(holdsWords);
    const [argument, ...others] = last ? leavesOf([last]) : [];
    if (argument?.kind !== "argument" || others.length) continue;
    const { name } = argument;
    if (!said.has(name)) said.set(name, proseOn(name, subject));
    const several = SAYS_SEVERAL.exec(said.get(name)!)?.[0];
    if (several && !repeatsArgument(line.parts)) {
      argument.repeats = true;
      tell(`${name}: repeats, as the help says "${several.replace(/^\w\(/, "(")}"`, line.line);
    }
    const saysOptional = SAYS_OPTIONAL.exec(said.get(name)!)?.[0];
    const reason = saysOptional ? `the help says "${saysOptional}"` : standIn(name, subject);
    if (reason && canBeOptional(line, last!) && lines.length === 1) {
      makeOptional(line, last!);
      tell(`${name}: may be left out, as ${reason}; if it has a fixed default, write [default: …]`, line.line);
    }
  }
}

export function holdsWords(part: Part): boolean {
  return leavesOf([part]).some(({ kind }) => kind === "argument" || kind === "command");
}

/** After `<a>...`, an optional argument would never get a word. */
export function canBeOptional({ parts }: Line, part: Part): boolean {
  return !isOptional(part) && !(holdsWords(part) && repeatsArgument(parts.slice(0, parts.indexOf(part))));
}

export function makeOptional({ parts }: Line, part: Part): void {
  parts[parts.indexOf(part)] = part.kind === "group" ? { ...part, isOptional: true } : optional(part);
}

/** The lines that start with the argument's name, stand below it, or make it the subject of an "if". */
function proseOn(name: string, subject: Subject): string {
  const { help, usageLines, program, blocks } = subject;
  const key = keyOf(bareName(name));
  const free = help.map(({ text, line }) =>
    usageLines.has(line) || callIn(text, program) !== undefined ||
      describesOption(line, subject)
      ? ""
      : text
  );
  const telling = free.filter((text, index) => {
    const topic = /^\s*(.+?)(: | {2}| - )/.exec(text)?.[1] ?? /\bif (?:no |the )?(\S+)/i.exec(text)?.[1];
    const opensWithName = keyOf(text).startsWith(`${key}-`) && /^\s*\S+ (should|can|may|is|are)\b/.test(text);
    return [key, "argument"].includes(keyOf(topic ?? "")) || opensWithName || keyOf(free[index - 1] ?? "") === key;
  });
  const described = blocks.flatMap((block) => block.kind === "argument" && block.name === name ? block.prose : []);
  return [...described, ...telling].join(" ");
}

/** An option may give the same value as the argument. */
function standIn(name: string, { passages }: Subject): string | undefined {
  const key = keyOf(bareName(name));
  const replaces = new RegExp(`(alternative-to|instead-of)-(the-|an?-)?${key}\\b`);
  const found = [...passages].find(([option, { text }]) =>
    option.value && (nameOf(option) === `--${key}` || replaces.test(keyOf(text)))
  );
  return found && `${nameOf(found[0])} may give it`;
}

function keyOf(text: string): string {
  return text.toLowerCase().match(/[\p{L}\d]+/gu)?.join("-") ?? "";
}
