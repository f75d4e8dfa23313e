import type { Line } from "./tool.ts";

/** Model APIs are stricter than the protocol: no longer, and only letters, digits, `_` and `-`. */
const LONGEST_NAME = 64;

/** A name for each line: its words; where lines share those, also what it requires; and at last a number. */
export function namesFor(lines: readonly Line[], programName: string): string[] {
  const plain = lines.map(({ words }) => join(words) || join([programName]) || "run");
  const isUnique = (name: string) => plain.indexOf(name) === plain.lastIndexOf(name);
  const taken = new Set(plain.filter(isUnique));
  return plain.map((words, index) => {
    if (isUnique(words)) return words;
    const wish = join([words, ...requiredBy(lines[index]!)]);
    let name = wish;
    for (let count = 2; taken.has(name); count++) name = `${wish.slice(0, LONGEST_NAME - `_${count}`.length)}_${count}`;
    taken.add(name);
    return name;
  });
}

function requiredBy({ fixed, inputs }: Line): string[] {
  const flags = fixed.filter(({ kind }) => kind === "option");
  return (flags.length ? flags : inputs.filter(({ isRequired, scope }) => isRequired && !scope)).map(({ key }) => key);
}

function join(words: readonly string[]): string {
  return words.join("_").replace(/[^\w-]+/g, "_").replace(/^_+|_+$/g, "").slice(0, LONGEST_NAME);
}
