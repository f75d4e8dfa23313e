// Widens the usage lines until they take the help's own examples, as a usage line is often only a sketch.
import { createParser } from "../../../parser/parser.ts";
import type { Subject } from "../audit/subject.ts";
import { nameOf } from "../model.ts";
import { placeholderFor } from "../names.ts";
import { isOptional, leavesOf, type Line, optional, type Part, partText, repeatsArgument } from "../pattern.ts";
import { examplesIn } from "../refused_examples.ts";
import { renderUsage } from "../render.ts";
import { unlessFaulty } from "../unless_faulty.ts";
import { canBeOptional, holdsWords, makeOptional } from "./arguments.ts";

/** Each try reads the whole text again, so a help of hundreds of examples is not searched to its end. */
const MOST_REFUSED = 8;

/** A change to try. `apply` gives the function that takes it back. */
interface Widening {
  message: string;
  apply(): () => void;
}

export function fitExamples(subject: Subject): void {
  const { help, usageLines, program, lines, blocks, notes } = subject;
  const described = blocks.filter(({ kind }) => kind !== "text");
  const parserNow = () =>
    unlessFaulty(() =>
      createParser(renderUsage(program, lines, [], described)).withOptions({ optionsAsValues: false })
    );
  const text = help.filter(({ line }) => !usageLines.has(line))
    .map(({ text }) => text.replace(/(?<=[ =])<[\w -]+>(?= |$)/g, "x")).join("\n");
  const examples = examplesIn(text, program);
  let parser = examples.length ? parserNow() : undefined;
  let refused = 0;
  for (const words of examples) {
    if (!parser || refused === MOST_REFUSED) return;
    if (parser.parse(words).kind !== "error" || words.includes("--version")) continue;
    refused++;
    const line = lines.find((each) => pathOf(each).every((word, index) => word === words[index]));
    for (const { message, apply } of line ? widenings(line, words, subject) : []) {
      const undo = apply();
      const widened = parserNow();
      if (widened?.parse(words).kind !== "arguments") {
        undo();
        continue;
      }
      parser = widened;
      notes.push({ line: line!.line, message: `${message}, to take the example "${[program, ...words].join(" ")}"` });
      break;
    }
  }
}

function pathOf({ parts }: Line): string[] {
  const end = parts.findIndex(({ kind }) => kind !== "command");
  return parts.slice(0, end < 0 ? undefined : end).map(partText);
}

/** The smallest come first. */
function* widenings(line: Line, words: readonly string[], subject: Subject): Generator<Widening> {
  const onLine = (message: string, change: () => void): Widening => ({
    message,
    apply() {
      const before = [...line.parts];
      change();
      return () => line.parts = before;
    },
  });
  const rest = line.parts.slice(pathOf(line).length);
  for (const part of rest.filter((each) => canBeOptional(line, each)).reverse()) {
    yield onLine(`made ${partText(part)} optional`, () => makeOptional(line, part));
  }
  // In the help of a parent, further words are a command below it.
  if (subject.hasCommands) return;
  const last = rest.findLast(holdsWords);
  for (const [index, word] of subject.showsEachValue ? [] : words.entries()) {
    const option = subject.bySpelling.get(word);
    if (!option || option.value || option.negatable || option.isSureFlag || !/^[^-]/.test(words[index + 1] ?? "")) {
      continue;
    }
    // In `--watch a.js b.js`, both words are of one kind, and so are arguments.
    const [extension, nextExtension] = words.slice(index + 1, index + 3).map((each) => /\.\w+$/.exec(each)?.[0]);
    if (extension && extension === nextExtension) continue;
    yield {
      message: `${nameOf(option)}: gave it a value that may be left out`,
      apply() {
        option.value = { placeholder: placeholderFor(nameOf(option).toLowerCase()), optional: "following" };
        return () => option.value = undefined;
      },
    };
  }
  if (last && !repeatsArgument(rest) && leavesOf([last]).every(({ kind }) => kind === "argument")) {
    yield onLine(`made ${partText(last)} repeatable`, () => line.parts[line.parts.indexOf(last)] = repeated(last));
  }
  if (!last) {
    yield onLine(
      "added [<args>...]",
      () => line.parts.push(optional({ kind: "argument", name: "<args>", repeats: true })),
    );
  }
}

function repeated(part: Part): Part {
  const [only, ...others] = leavesOf([part]);
  return isOptional(part) && !others.length ? optional({ ...only!, repeats: true }) : { ...part, repeats: true };
}
