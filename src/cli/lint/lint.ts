import { REQUESTS } from "../../match/argv.ts";
import { camelCase, flatNames } from "../../parser/flat_names.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { splitLines } from "../../usage/lines.ts";
import { occurrences, sureElements } from "../../usage/occurrences.ts";
import { readSection } from "../../usage/section.ts";
import { throwerFor } from "../../usage/throw_at.ts";
import { readTags } from "../../usage/tags.ts";
import { isArgumentName } from "../../usage/strings.ts";
import { doubtfulAliases } from "./aliases.ts";
import type { Finding } from "./finding.ts";
import { hiderOf } from "./hidden_lines.ts";

export function lint(text: string, grammar: Grammar, aliases: readonly string[] = []): Finding[] {
  const findings = [
    ...doubtfulAliases(aliases, grammar),
    ...unusableOptions(grammar),
    ...doubtfulValues(text, grammar),
    ...idleDefaults(grammar),
    ...hiddenLines(grammar),
    ...clashingNames(grammar),
  ];
  return findings.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
}

function unusableOptions({ unusable }: Grammar): Finding[] {
  return unusable.filter(({ name, placeholder }) => placeholder || !REQUESTS.includes(name)).map((option) => ({
    at: option,
    message: `${option.name} is described, but no usage line takes it; add it or [options] to one`,
  }));
}

/** Where the word after an option is read otherwise than it looks. */
function doubtfulValues(text: string, { elements }: Grammar): Finding[] {
  const lines = splitLines(text);
  const options = new Map(elements.flatMap((element) => element.spellings.map((spelling) => [spelling, element])));
  return readSection(lines, throwerFor(lines)).forms.flatMap(({ tokens }) =>
    tokens.flatMap((at, index): Finding[] => {
      const option = options.get(at.text);
      const next = tokens[index + 1]?.text ?? "";
      if (option && !option.placeholder && option.description === undefined && isArgumentName(next)) {
        const mend = `write ${at.text}=${next} if it is the value, else describe ${at.text}`;
        return [{ at, message: `${at.text} is not described, so it is a flag and ${next} is an argument; ${mend}` }];
      }
      if (option?.placeholder && !option.optionalValue && /^(\||\.\.\.|-.+)$/.test(next)) {
        return [{
          at,
          message: `"${next}" is read as the placeholder of ${at.text}; write ${at.text} ${option.placeholder}`,
        }];
      }
      if (/<[^<>]+\.\.\.>$/.test(at.text)) {
        return [{ at, message: `${at.text} takes one word; write ${at.text.replace(/\.\.\.>$/, ">...")} for several` }];
      }
      const isUnclosed = /^<[^>]+$/.test(at.text);
      return isUnclosed ? [{ at, message: `${at.text} has no ">", so it is a command` }] : [];
    })
  );
}

function idleDefaults({ elements, lines }: Grammar): Finding[] {
  const uses = lines.map(({ pattern }) => ({ sure: sureElements(pattern), possible: occurrences(pattern) }));
  const whyIdle = (element: Element): string | undefined => {
    const description = element.description ?? "";
    if (element.default !== undefined) {
      const isRequired = uses.every(({ sure, possible }) => sure.has(element) || !possible.has(element));
      return isRequired ? "it is required wherever it stands; put it in [ ]" : undefined;
    }
    if (readTags(description).default !== undefined) return "it is a flag; give it a placeholder, or write --[no-]";
    return /\[default(:\S|=)|\(default:/i.test(description) && element.placeholder
      ? 'the tag must start with "[default: "'
      : undefined;
  };
  return elements.flatMap((element) => {
    const why = whyIdle(element);
    return why ? [{ at: element, message: `the default of ${element.name} is never applied: ${why}` }] : [];
  });
}

function hiddenLines(grammar: Grammar): Finding[] {
  return grammar.lines.slice(1).flatMap((line) => {
    // The parser answers a line such as `tool --help` before it matches anything.
    const isRequest = [...sureElements(line.pattern)].some(({ name }) => REQUESTS.includes(name));
    const hider = !isRequest && hiderOf(line, grammar);
    return hider
      ? [{
        at: line,
        message: `this line never matches, as "${hider.source.replace(/\s+/g, " ")}" above takes its words`,
      }]
      : [];
  });
}

function clashingNames({ elements }: Grammar): Finding[] {
  const keys = flatNames(elements);
  return elements.flatMap((element, index) => {
    const natural = camelCase(element);
    if (!natural || natural === keys[index]) return [];
    const rivals = elements.filter((other) => other !== element && camelCase(other) === natural).map(({ name }) =>
      name
    );
    return [{
      at: element,
      message: `${element.name} clashes with ${rivals.join(" and ") || "another name"}, so its key in args is "${
        keys[index]
      }"`,
    }];
  });
}
