import type { StoredElement, StoredGrammar, StoredPattern } from "../../parser/stored_grammar.ts";
import { keyPaths, type Naming } from "../../parser/values/keys.ts";
import type { Grammar, Pattern } from "../../usage/grammar.ts";

/** The inverse of `restoreParser`. It keeps only what matching needs. */
export function storeGrammar(grammar: Grammar, names: Naming): StoredGrammar {
  const keys = keyPaths(grammar.elements, names);
  const indexes = new Map(grammar.elements.map((element, index) => [element, index]));
  let options: StoredPattern[] | undefined;

  function store(pattern: Pattern): StoredPattern {
    if ("element" in pattern) return indexes.get(pattern.element)!;
    if (pattern.type !== "OptionsShortcut") return [pattern.type, ...pattern.children.map(store)];
    options ??= pattern.children.map(store);
    return "options";
  }

  const lines = grammar.lines.map(({ source, pattern }) => ({ source, pattern: store(pattern) }));
  const elements = [...grammar.elements, ...grammar.unusable].map((element, index): StoredElement => ({
    key: keys[index],
    kind: element.kind,
    name: element.name,
    spellings: element.spellings.length ? element.spellings : undefined,
    placeholder: element.placeholder,
    optionalValue: element.optionalValue || undefined,
    negatable: element.negatable || undefined,
    repeatable: element.repeatable || undefined,
    default: element.default,
    env: element.env,
    choices: element.choices,
    valueMayFollow: element.valueMayFollow,
    shortNegation: element.shortNegation,
    type: element.type,
    min: element.min,
    max: element.max,
    deprecated: element.deprecated,
    secret: element.secret,
    hidden: element.hidden,
    furtherEnv: element.furtherEnv,
    format: element.format,
    separator: element.separator,
    wordCount: element.wordCount,
    preset: element.preset,
  }));
  return { format: 1, names, program: grammar.program, elements, options: options ?? [], lines };
}
