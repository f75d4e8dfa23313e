import type { ElementDescription } from "../api/description.ts";
import type { ParsedUsage } from "./parsed_usage.ts";

/** The grammar's elements in their public shape, and in the same order. */
export function describeElements(usage: ParsedUsage): ElementDescription[] {
  const keys = usage.keys;
  return usage.grammar.elements.map((element, index) => ({
    kind: element.kind,
    name: element.name,
    key: keys[index]!,
    spellings: element.spellings.slice(),
    placeholder: element.placeholder,
    optionalValue: !!element.optionalValue,
    negatable: !!element.negatable,
    repeatable: !!element.repeatable,
    description: element.description,
    default: element.default,
    choices: element.choices?.slice(),
    env: element.env,
    valueMayFollow: element.valueMayFollow,
    shortNegation: element.shortNegation,
    type: element.type,
    min: element.min,
    max: element.max,
    deprecated: element.deprecated,
    secret: element.secret,
    hidden: element.hidden && true,
    furtherEnv: element.furtherEnv?.slice(),
    format: element.format,
    separator: element.separator,
    wordCount: element.wordCount,
    preset: element.preset,
  }));
}
