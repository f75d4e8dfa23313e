import type { Token } from "./scan.ts";

/** Where a module gives a name its value: `export const name = …`, `const name = …` or `{ name: … }`. */
export interface Binding {
  form: "export" | "constant" | "property";
  /** The index of the value's first token. */
  start: number;
  /** The value, if it is nothing but a string, a boolean or a list of strings. */
  literal?: string | boolean | string[];
  /** A property stands directly in the argument of `defineCommand`. */
  inCommand: boolean;
  /** The same for the properties of one object, and nothing at the top of the module. */
  scope?: number;
}

export function bindingsOf(name: string, tokens: readonly Token[]): Binding[] {
  const bindings: Binding[] = [];
  const openBraces: number[] = [];
  const textAt = (index: number) => tokens[index]?.text ?? "";
  tokens.forEach(({ text }, index) => {
    if (text === "{") openBraces.push(index);
    if (text === "}") openBraces.pop();
    if (text !== name) return;
    const isConstant = textAt(index - 1) === "const";
    if (!isConstant && (textAt(index + 1) !== ":" || !["{", ","].includes(textAt(index - 1)))) return;
    // A constant may have a type before its value.
    let start = index + 2;
    while (isConstant && start < tokens.length && textAt(start - 1) !== "=") start++;
    if (!tokens[start]) return;
    bindings.push({
      form: !isConstant ? "property" : textAt(index - 2) === "export" ? "export" : "constant",
      start,
      literal: literalAt(tokens, start),
      inCommand: !isConstant && textAt(openBraces.at(-1)! - 2) === "defineCommand",
      scope: openBraces.at(-1),
    });
  });
  return bindings;
}

function literalAt(tokens: readonly Token[], start: number): Binding["literal"] {
  const { text, value } = tokens[start]!;
  let end = start + 1;
  let literal: Binding["literal"] = text === "true" ? true : text === "false" ? false : value;
  if (text === "[") {
    const strings: string[] = [];
    for (; tokens[end]?.value !== undefined; end += tokens[end + 1]?.text === "," ? 2 : 1) {
      strings.push(tokens[end]!.value!);
    }
    literal = tokens[end++]?.text === "]" ? strings : undefined;
  }
  return /^([;,})]|\w+|)$/.test(tokens[end]?.text ?? "") ? literal : undefined;
}

/** The file that a module takes `usage` from: `import usage from "…"`, or `export { usage } from "…"`. */
export function importedUsage(tokens: readonly Token[]): string | undefined {
  let mentionsUsage = false;
  for (const [index, { text }] of tokens.entries()) {
    if (text === "import" || text === "export" || text === ";") mentionsUsage = false;
    if (text === "usage" && tokens[index + 1]?.text !== "as") mentionsUsage = true;
    if (text === "from" && mentionsUsage && tokens[index + 1]?.value?.startsWith(".")) return tokens[index + 1]!.value;
  }
  return undefined;
}
