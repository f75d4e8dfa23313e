// Model APIs are stricter about names than the protocol is, and one bad name makes them refuse the whole request.
import type { Input, Line, Property } from "./tool.ts";

const LONGEST_NAME = 64;

/** A name for each line: its words; where lines share those, also what it requires; and at last a number. */
export function namesFor(lines: readonly Line[], programName: string): string[] {
  const plain = lines.map(({ words }) => join(words) || join([programName]) || "run");
  const isUnique = (name: string) => plain.indexOf(name) === plain.lastIndexOf(name);
  const taken = new Set(plain.filter(isUnique));
  return plain.map((words, index) =>
    isUnique(words) ? words : claim(join([words, ...requiredBy(lines[index]!)]), taken)
  );
}

/** Gemini wants a tool's name to start with a letter or `_`. */
export function acceptedToolNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  return names.map((name) => /^[a-z_]/i.test(name) ? name : claim(`_${name}`, taken));
}

/**
 * The properties of a tool's schema. Claude wants keys of ASCII letters, digits, `_`, `.` and `-`. Gemini wants one type
 * for each property, so an option whose value is optional has a second property, for giving it without one.
 */
export function propertiesOf(inputs: readonly Input[]): Property[] {
  const taken = new Set(inputs.map(({ key }) => key));
  return inputs.flatMap((input) => {
    const isAccepted = /^[\w.-]+$/.test(input.key) && input.key.length <= LONGEST_NAME;
    const key = isAccepted ? input.key : claim(join([withoutAccents(input.key)]) || input.element.kind, taken);
    const value = { key, input, isBare: false };
    return input.element.optionalValue
      ? [value, { key: claim(`${key}WithoutValue`, taken), input, isBare: true }]
      : value;
  });
}

/** Takes the name, cut to length, or else the first free one with a number. */
function claim(wish: string, taken: Set<string>): string {
  let name = wish.slice(0, LONGEST_NAME);
  for (let count = 2; taken.has(name); count++) name = `${wish.slice(0, LONGEST_NAME - `_${count}`.length)}_${count}`;
  taken.add(name);
  return name;
}

function requiredBy({ fixed, inputs }: Line): string[] {
  const flags = fixed.filter(({ kind }) => kind === "option");
  return (flags.length ? flags : inputs.filter(({ isRequired, scope }) => isRequired && !scope)).map(({ key }) => key);
}

function join(words: readonly string[]): string {
  return words.join("_").replace(/[^\w-]+/g, "_").replace(/^_+|_+$/g, "").slice(0, LONGEST_NAME);
}

function withoutAccents(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "");
}
