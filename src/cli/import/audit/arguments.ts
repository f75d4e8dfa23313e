// Holds the arguments of the result against the help's usage lines and prose.
import { indentOf } from "../../../text/lines.ts";
import type { Block, ImportNote } from "../model.ts";
import { bareName, standsForOptions } from "../names.ts";
import { leavesOf, type Line, type Part, repeatsArgument } from "../pattern.ts";
import { SAYS_DEFAULT } from "./descriptions.ts";
import { passageAt } from "./passages.ts";
import { callIn, describesOption, type Subject } from "./subject.ts";

export const SAYS_SEVERAL = /\w\(s\)|\b(one or more|multiple|list of)\b/i;
const SAYS_PLURAL = /^\W*(\w+ ){0,2}(files|paths|globs|patterns|directories|urls|names|packages)\b|\[array\]|\.{3}/i;
/** `<file>`, `[file...]` or `[...files]`, but not an option's value. */
const SLOT = /(?<!(?:^|[\s[(|])--?\w[\w.-]*[ =]?\[?=?|[\w/.])[<[](?:\.{3})?[a-z][\w -]*(?:\.{3})?[>\]]/gi;

export function auditArguments(subject: Subject): void {
  const { lines, blocks, notes } = subject;
  noteSingleArguments(lines, blocks, notes);
  noteOmittedArguments(lines, blocks, notes);
  noteUnreadUsage(subject);
  noteDescribedArguments(subject);
  noteOddWords(subject);
  noteArgumentsInProse(subject);
}

function namesIn(parts: readonly Part[], kind: "argument" | "command", onlyRequired = false): string[] {
  return leavesOf(parts, onlyRequired).flatMap((part) => part.kind === kind ? [part.name] : []);
}

function keyOf(name: string): string {
  return bareName(name).toLowerCase().replace(/\W+/g, "-");
}

/** For a line that calls the program with a placeholder that no usage line of the result has. */
function noteUnreadUsage({ help, program, lines, usageLines, notes }: Subject): void {
  const parts = lines.flatMap((each) => each.parts);
  const known = new Set([...namesIn(parts, "argument"), ...namesIn(parts, "command")].map(keyOf));
  const taken = new Set([...usageLines, ...notes.map(({ line }) => line)]);
  for (const { text, line } of help) {
    const isSecondUsage = /^\s*usage: \S/i.test(text);
    const call = callIn(text, program) ?? (isSecondUsage ? text : undefined);
    if (call === undefined || taken.has(line) || /--help|\bhelp\b| -h\b/.test(call)) continue;
    const lost = (call.match(SLOT) ?? []).filter((slot) => {
      const name = slot.slice(1, -1);
      return !known.has(keyOf(name)) && !standsForOptions(name);
    });
    for (const slot of lost) known.add(keyOf(slot.slice(1, -1)));
    if (lost.length) notes.push({ line, message: `no usage line has ${lost.join(" ")}, which this line shows` });
  }
}

/** For a row that opens with an argument's name, in whatever list it stands. */
function noteDescribedArguments(subject: Subject): void {
  const { help, lines, blocks, doubt } = subject;
  const parts = lines.flatMap((each) => each.parts);
  const names = new Map(namesIn(parts, "argument").map((name) => [keyOf(name), name]));
  const described = new Map(blocks.flatMap((block) => block.kind === "argument" ? [[keyOf(block.name), block]] : []));
  let isListed = false;
  help.forEach(({ text, line }, index) => {
    const isHeading = /^ {0,2}[A-Z][\w ]*:?$/.test(text) && text.split(" ").length < 6;
    if (isHeading) isListed = /\b(arguments|positionals|args|inputs?)\b/i.test(text);
    const [, written, rest = ""] = /^ *([<[]*\.{0,3}\w[\w|.-]*[>\].]*)((?: {2}|: | - ).*|(?<=[>\]]))$/.exec(text) ?? [];
    if (!written || isHeading || describesOption(line, subject)) return;
    const key = keyOf(written.replace(/^\[(.*)\]/, "$1"));
    const name = names.get(key);
    if (!name) {
      const isSlot = (isListed || /^<.*>$/.test(written) && !!rest) && indentOf(text) <= 4 &&
        !names.has(key.replace(/s$/, ""));
      if (isSlot) doubt(written, /usage line/, "is described as an argument, but no usage line has it", line);
      return;
    }
    const prose = passageAt(help, index, rest, (next) => {
      const below = help[next]!.text;
      return !!below && indentOf(below) <= indentOf(text);
    }).text;
    const having = lines.filter((each) => namesIn(each.parts, "argument").includes(name));
    const fallback = described.get(key)?.facts.default;
    const hasDefault = SAYS_DEFAULT.test(prose) && !/default: (\[\]|"")/.test(prose);
    if (hasDefault && fallback === undefined) {
      doubt(name, /default/, "has no default, though its prose tells of one", line);
    }
    const isRequired = lines.every((each) => namesIn(each.parts, "argument", true).includes(name));
    if (isRequired && (hasDefault || /\b(optional|stdin|standard input)\b/i.test(prose))) {
      doubt(name, /required/, `is required, though it may not be needed; if so, write [${name}]`, line);
    }
    const isSeveral = SAYS_SEVERAL.test(prose) || SAYS_PLURAL.test(prose) || written.includes("...");
    if (isSeveral && !having.some((each) => repeatsArgument(each.parts))) {
      doubt(name, /repeats/, "is one word, though the prose speaks of several; if it repeats, add ...", line);
    }
  });
}

/** For a sentence that names an argument, outside any list. */
function noteArgumentsInProse(subject: Subject): void {
  const { help, lines, blocks, usageLines, program, doubt } = subject;
  const textAt = new Map(help.map(({ text, line }) => [line, text]));
  const prose = help.filter(({ text, line }) =>
    SAYS_DEFAULT.test(text) && !/^\W*example/i.test(text) && !usageLines.has(line) &&
    callIn(text, program) === undefined &&
    !describesOption(line, subject)
  );
  for (const name of new Set(lines.flatMap(({ parts }) => namesIn(parts, "argument")))) {
    if (blocks.some((block) => block.kind === "argument" && keyOf(block.name) === keyOf(name))) continue;
    const isBelowName = (line: number) => keyOf(textAt.get(line - 1) ?? "") === keyOf(name);
    const telling = prose.find(({ text, line }) =>
      isBelowName(line) ||
      `-${text.toLowerCase().replace(/\W+/g, "-")}-`.includes(`-${keyOf(name)}-`)
    );
    if (telling) doubt(name, /default|required/, "has no default, though this line tells of one", telling.line);
  }
}

/** For a word of the result that no program would want. */
function noteOddWords({ lines, options, dialect, help, doubt, notes }: Subject): void {
  for (const { parts, line } of lines) {
    for (const name of namesIn(parts, "argument")) {
      if (/(^<|[ |])--?\w|["']/.test(name)) {
        doubt(name, /one argument/, "is one argument, though it looks like more than a name", line);
      } else if (
        !repeatsArgument(parts) &&
        /(file|glob|path|pattern|dir|arg|argument|url|plugin|package|name|task|spec|filter|input|target|entrie)(s|-s)\b/i
          .test(name)
      ) {
        doubt(name, /repeats/, "is one word, though its name is a plural; if it repeats, add ...", line);
      }
    }
    const prose = namesIn(parts, "command").find((name) => /^(the|an?|of|to|for|and|or|[A-Z][a-z]+)$/.test(name));
    if (prose) doubt(prose, /typed as it stands/, "is a command in a usage line, though it looks like prose", line);
    const source = help.find((each) => each.line === line)?.text ?? "";
    const dotted = source.match(/(?<![=\w-])[<[]?(\.{3}\w[\w-]*|\w[\w-]*[>\]]* ?\.{2,3})/g) ?? [];
    for (const name of repeatsArgument(parts) ? [] : namesIn(parts, "argument")) {
      if (dotted.some((each) => keyOf(each.replace(/[<>[\]]/g, "")) === keyOf(name))) {
        doubt(name, /repeats/, "is one word, though the help gives it dots; if it repeats, add ...", line);
      }
    }
  }
  const open = lines.find(({ parts }) => leavesOf(parts).some(({ kind }) => kind === "shortcut"));
  const isWritten = help.some(({ text, line }) => line === open?.line && /option|flags|opts/i.test(text));
  if (isWritten && !options.length && dialect === "other") {
    notes.push({ line: open!.line, message: "[options] stands for nothing, as no option was found in the help" });
  }
}

/** For an argument that the usage line gives once, and the prose speaks of as several. */
function noteSingleArguments(lines: readonly Line[], blocks: readonly Block[], notes: ImportNote[]): void {
  const single = lines.filter(({ parts }) => !repeatsArgument(parts)).flatMap(({ parts }) => leavesOf(parts));
  for (const name of new Set(single.flatMap((part) => part.kind === "argument" ? [part.name] : []))) {
    const opening = bareName(name).toLowerCase();
    const saysSeveral = blocks.some((block) =>
      block.kind === "text"
        ? block.text.replace(/^\W+/, "").toLowerCase().startsWith(opening) && SAYS_SEVERAL.test(block.text)
        : block.kind === "argument" && block.name === name && SAYS_SEVERAL.test(block.prose.join(" "))
    );
    if (saysSeveral) {
      notes.push({ message: `${name} is one word, though the prose speaks of several; if it repeats, add ...` });
    }
  }
}

/** For an argument of which the prose says what happens without it. */
function noteOmittedArguments(lines: readonly Line[], blocks: readonly Block[], notes: ImportNote[]): void {
  const prose = blocks.map((block) => block.kind === "text" ? block.text : "").join(" ");
  const missing = [
    ...prose.matchAll(/\bif (?:no (\S+)|(?:the )?(\S+) (?:is|are) (?:omitted|missing|not \w+ed|not given))/gi),
  ]
    .map(([, afterNo, subject]) => bareName(afterNo ?? subject!).toLowerCase());
  const required = lines.flatMap(({ parts }) => leavesOf(parts, true));
  for (
    const name of new Set(
      lines.flatMap(({ parts }) => leavesOf(parts)).flatMap((part) => part.kind === "argument" ? [part.name] : []),
    )
  ) {
    if (!missing.includes(bareName(name).toLowerCase())) continue;
    const message = required.some((part) => part.kind === "argument" && part.name === name)
      ? `${name} is required, though the prose says that it may be left out; if so, write [${name}]`
      : `${name} has no default, though the prose says what happens without it`;
    notes.push({ message });
  }
}
