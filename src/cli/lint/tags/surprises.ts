// Tags that work, but perhaps not as their author expects.
import type { Element } from "../../../usage/grammar.ts";
import { occurrences, sureElements } from "../../../usage/occurrences.ts";
import { type Finding, note } from "../finding.ts";
import { offer } from "../fixes.ts";
import { Prose } from "../prose.ts";
import type { Reading } from "../reading.ts";
import { nameSpan, tokenSpan } from "../spans.ts";
import { findBrackets } from "./brackets.ts";

export function surprisingTags({ grammar, forms, described, lines }: Reading): Finding[] {
  const uses = grammar.lines.map(({ pattern }) => ({ sure: sureElements(pattern), possible: occurrences(pattern) }));
  const usable = new Set(grammar.elements);
  const tokens = forms.flatMap((form) => form.tokens);
  return [...described].filter(([, element]) => usable.has(element)).flatMap(([description, element]) => {
    const { name } = element;
    const prose = new Prose(description, lines);
    const tagNamed = (tag: string) => findBrackets(prose.text).find((bracket) => bracket.name === tag);
    const spanOf = (tag: string) => {
      const bracket = tagNamed(tag);
      return bracket ? prose.span(bracket.start, bracket.end) : nameSpan(lines, element);
    };
    const findings: Finding[] = [];
    const mention = element.hidden && tokens.find(({ text }) => isNameOf(element, text));
    if (mention) {
      const message = `${name} is [hidden], but help prints this line; leave it to [options], or remove the tag`;
      findings.push(note("hidden-in-usage", tokenSpan(mention), message));
    }
    if (element.deprecated && uses.every(({ sure }) => sure.has(element))) {
      const message = `${name} is [deprecated], but every usage line requires it; put it in [ ]`;
      findings.push(note("required-deprecated", spanOf("deprecated"), message));
    }
    if (element.default === undefined) return findings;

    if (element.secret && !element.hidden) {
      const message = `${name} is [secret], but help prints its default; use [env: …]`;
      findings.push(note("secret-default", spanOf("default"), message));
    }
    if (uses.every(({ sure, possible }) => sure.has(element) || !possible.has(element))) {
      const message = `the default of ${name} is never applied: it is required wherever it stands; put it in [ ]`;
      findings.push(note("idle-default", spanOf("default"), message));
    }
    const tag = element.optionalValue && element.preset === undefined && tagNamed("default");
    if (tag) {
      const preset = `[preset: ${tag.value}]`;
      const message = `the default of ${name} applies when ${name} is left out, and a bare ${name} gives true; ` +
        `for the value of a bare ${name}, write ${preset}`;
      const fix = offer(`Write ${preset}`, prose.edit(tag.start, tag.end, preset));
      findings.push(note("default-as-preset", spanOf("default"), message, fix));
    }
    return findings;
  });
}

function isNameOf({ name, spellings }: Element, word: string): boolean {
  return word === name || spellings.includes(word.replace("[no-]", "").split(/\[?=/, 1)[0]!);
}
