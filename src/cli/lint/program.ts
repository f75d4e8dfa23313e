// The first word of a usage line is taken for the program's name, whatever it is.
import { expandTabs, indentOf } from "../../text/lines.ts";
import { quote } from "../../text/quote.ts";
import { suggest } from "../../text/suggest.ts";
import type { Form } from "../../usage/section.ts";
import { error, type Finding, note } from "./finding.ts";
import { offer, replace, rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { spanAt } from "./spans.ts";

export function wrongProgram(reading: Reading, program: string | undefined): Finding[] {
  const written = reading.grammar.program;
  // A prompt is a sign of another parser's help, which has its own finding.
  if (written === "$") return [];
  const name = program?.split(" ", 1)[0] || undefined;
  const isRight = name
    ? [written, fileStem(written)].includes(name)
    : !/^[-[(<]/.test(written) || /^<(prog|name|bin|exe)/.test(written);
  const expected = isRight ? written : name;
  return [...isRight ? [] : [firstLine(reading, name)], ...expected ? laterLines(reading, expected, !!name) : []];
}

/** `./bin/tool.js` → `tool` */
function fileStem(word: string): string {
  return word.replace(/^.*[/\\]|\.([cm]?[jt]s|exe)$/g, "");
}

function isSlipFor(word: string, name: string): boolean {
  return /^\w/.test(word) && Math.abs(word.length - name.length) < 3 && suggest(word, [name]).length > 0 &&
    (word.length > 2 || name.length < 4);
}

function firstLine({ forms, grammar: { program: written } }: Reading, name: string | undefined): Finding {
  const at = spanAt(forms[0]!, written.length);
  const problem = `${quote(written)} is read as the program's name`;
  if (!name) return error("wrong-program", at, `${problem}; start the line with the name of the tool`);
  const onEachLine = (length: (form: Form) => number, text: string) =>
    forms.map((form) => replace(spanAt(form, length(form)), text));
  const message = `${problem}, which is ${quote(name)}; start the line with ${name}`;
  if (isSlipFor(written, name)) {
    const fix = offer(`Write ${name}`, ...onEachLine(() => written.length, name));
    return error("wrong-program", at, message, { ...fix, isCertain: true });
  }
  // In `npx tool go`, the name stands later.
  const nameOffset = ({ tokens, line, column }: Form) =>
    (tokens.find((token) => token.text === name && token.line === line)?.column ?? column) - column;
  const fix = forms.every(nameOffset)
    ? offer(`Start with ${name}`, ...onEachLine(nameOffset, ""))
    : offer(`Put ${name} in front`, ...onEachLine(() => 0, `${name} `));
  return error("wrong-program", at, message, fix);
}

/** A line that starts with another word continues the line above, which is meant only if it is indented deeper. */
function laterLines({ lines, section, forms }: Reading, name: string, isKnown: boolean): Finding[] {
  const starts = new Map(forms.map((form) => [form.line, form]));
  const findings: Finding[] = [];
  let form = forms[0]!;
  for (let line = form.line + 1; line <= section.end + 1; line++) {
    form = starts.get(line) ?? form;
    const source = lines[line - 1] ?? "";
    const [, before = "", word = ""] = /^(\s*(?:or:\s+)?)(\S*)/.exec(source)!;
    if (form.line === line || !word || word === name || /^[[(|#]|^\.\.\./.test(word)) continue;

    const formIndent = expandTabs(lines[form.line - 1]!.slice(0, form.column - 1)).length;
    const isSlip = isSlipFor(word, name) && !word.endsWith(":");
    const isInSection = line <= section.end;
    const isLevel = indentOf(source) === formIndent || indentOf(source) < formIndent && form.line > section.start + 1;
    const looksLikeUsage = isInSection
      ? isLevel || isSlip && indentOf(source) <= formIndent + 1
      : isSlip || before.includes("or:");
    if (!looksLikeUsage) continue;

    const at = spanAt({ line, column: before.length + 1 }, word.length);
    const effect = isInSection ? "continues the one above" : "is no usage line";
    const orElse = isSlip || !isInSection ? "" : ", or indent it deeper if it is meant to wrap";
    const message = `this line starts with ${quote(word)}, so it ${effect}; start it with ${name}${orElse}`;
    const fix = isSlip ? rewrite(at, name, isKnown) : offer(`Put ${name} in front`, replace(spanAt(at, 0), `${name} `));
    findings.push((/^[-<]|^[A-Z_]+\b/.test(word) && !isSlip ? note : error)("wrong-program", at, message, fix));
  }
  return findings;
}
