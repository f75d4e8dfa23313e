import type { Pattern } from "./tool.ts";

export function namesIn(pattern: Pattern): string[] {
  return "name" in pattern ? [pattern.name] : [...new Set(pattern.children.flatMap(namesIn))];
}

/** Whether every way through a pattern has an element that passes the test. */
export function needs(pattern: Pattern, test: (name: string) => boolean): boolean {
  if ("name" in pattern) return test(pattern.name);
  if (pattern.type === "Optional" || pattern.type === "OptionsShortcut") return false;
  return pattern.children[pattern.type === "Either" ? "every" : "some"]((child) => needs(child, test));
}

/** Whether an element stands outside all square brackets, so that some way through the pattern needs it. */
export function mayNeed(pattern: Pattern, name: string): boolean {
  if ("name" in pattern) return pattern.name === name;
  if (pattern.type === "Optional" || pattern.type === "OptionsShortcut") return false;
  return pattern.children.some((child) => mayNeed(child, name));
}

export function mostUses(pattern: Pattern, name: string): number {
  if ("name" in pattern) return pattern.name === name ? 1 : 0;
  const counts = pattern.children.map((child) => mostUses(child, name));
  if (pattern.type === "Either") return Math.max(...counts);
  const sum = counts.reduce((a, b) => a + b, 0);
  return pattern.type === "OneOrMore" && sum ? Infinity : sum;
}

/** A pattern as text. Where `write` gives nothing for an element, the pattern does without it. */
export function writePattern(pattern: Pattern, write: (name: string) => string): string {
  if ("name" in pattern) return write(pattern.name);
  const all = pattern.children.map((child) => writePattern(child, write));
  const parts = all.filter(Boolean);
  if (!parts.length) return "";
  switch (pattern.type) {
    case "Required":
      return `(${parts.join(" ")})`;
    case "OneOrMore":
      return `(${parts[0]})...`;
    case "Either":
      return parts.length < all.length ? `[(${parts.join(" | ")})]` : `(${parts.join(" | ")})`;
    default:
      return `[${parts.join(" ")}]`;
  }
}
