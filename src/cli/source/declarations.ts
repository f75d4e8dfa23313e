// What the names of a module stand for, as far as its tokens tell.
import { indexAfter, itemsIn, type Token } from "./scan.ts";

/** A constant, by the index of its value's first token; an export of another module, or `*` for all; or neither. */
export type Declaration =
  | { kind: "value"; start: number }
  | { kind: "import"; specifier: string; name: string }
  | { kind: "unknown" };

const UNKNOWN: Declaration = { kind: "unknown" };
const STATEMENT = /^(;|const|let|var|export|import|function|class|type|interface|if|for|return|await)$/;
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

/** What `name` stands for where the token at `index` is. */
export function declarationOf(tokens: readonly Token[], name: string, index: number): Declaration {
  // Walks outwards. A list of parameters counts only if the way has just left the body of its function.
  let isAfterBody = false;
  let isInExpression = true;
  for (let at = index - 1; at >= 0; at--) {
    const { text, partner = at } = tokens[at]!;
    if (partner < at) {
      const isParameters = text === ")" && isAfterBody && !/^(if|while|switch)$/.test(tokens[partner - 1]?.text ?? "");
      if (isParameters && tokens.slice(partner, at).some((each) => each.text === name)) return UNKNOWN;
      if (text === ")") isAfterBody = false;
      at = partner;
    } else if (partner > at) {
      const local = text === "{" && declaredIn(tokens, name, at + 1, partner);
      if (local) return local;
      isAfterBody = text === "{";
      isInExpression = true;
    } else if (text === "," || STATEMENT.test(text)) {
      isAfterBody = isInExpression = false;
    } else if (text === "=" && tokens[at + 1]?.text === ">" && isInExpression) {
      if (tokens[at - 1]?.text === name) return UNKNOWN;
      isAfterBody = true;
    }
  }
  return declaredIn(tokens, name, 0, tokens.length) ?? importOf(tokens, name) ?? UNKNOWN;
}

/** Looks at the declarations that stand directly between two indexes. */
function declaredIn(tokens: readonly Token[], name: string, from: number, to: number): Declaration | undefined {
  let keyword = "";
  for (let index = from; index < to; index = indexAfter(tokens, index)) {
    const { text, partner = index } = tokens[index]!;
    const before = tokens[index - 1]?.text;
    if (STATEMENT.test(text) && before !== "as") keyword = text;
    if (!/^(const|let|var)$/.test(keyword) || before !== keyword && before !== ",") continue;
    if (!tokens.slice(index, Math.max(index, partner) + 1).some((each) => each.text === name)) continue;
    if (keyword !== "const" || text !== name || isChanged(tokens, name)) return UNKNOWN;
    // A type may stand before the value.
    while (index < to && tokens[index]!.text !== "=") index = indexAfter(tokens, index);
    return { kind: "value", start: index + 1 };
  }
  return undefined;
}

/** Whether the module changes the list or the object of this name. */
function isChanged(tokens: readonly Token[], name: string): boolean {
  const textAt = (index: number) => tokens[index]?.text ?? "";
  return tokens.some(({ text }, index) => {
    if (text !== name || textAt(index - 1) === ".") return false;
    let end = index + 1;
    while (/^[.[]$/.test(textAt(end))) end = textAt(end) === "." ? end + 2 : indexAfter(tokens, end);
    if (textAt(index - 2) === "assign") return true;
    if (end === index + 1) return false;
    const operator = textAt(end) + textAt(end + 1) + textAt(end + 2);
    return textAt(end) === "(" ? MUTATORS.test(textAt(end - 1)) : /^(\+|\?\?|\|\|)?=(?![=>])/.test(operator);
  });
}

/** One `import` or `export` with a list of names or a `*`. */
interface Clause {
  keyword: string;
  /** Each name before and after its `as`. */
  names: [string, string][];
  specifier?: string;
}

function clausesIn(tokens: readonly Token[]): Clause[] {
  const nameAt = (index: number) => tokens[index]?.value ?? tokens[index]?.text ?? "";
  const renamed = (
    index: number,
  ): [string, string] => [nameAt(index), nameAt(nameAt(index + 1) === "as" ? index + 2 : index)];
  return tokens.flatMap(({ text: keyword }, start) => {
    if (keyword !== "import" && keyword !== "export" || nameAt(start + 1) === "type") return [];
    const names: Clause["names"] = [];
    let index = start + 1;
    if (keyword === "import" && /^(,|from)$/.test(nameAt(index + 1)) && nameAt(index) !== "{") {
      names.push(["default", nameAt(index)]);
      index += nameAt(index + 1) === "," ? 2 : 1;
    }
    if (nameAt(index) === "*") {
      names.push(renamed(index));
      index += nameAt(index + 1) === "as" ? 3 : 1;
    } else if (nameAt(index) === "{") {
      names.push(...itemsIn(tokens, index).map(renamed));
      index = indexAfter(tokens, index);
    }
    return { keyword, names, specifier: nameAt(index) === "from" ? tokens[index + 1]?.value : undefined };
  });
}

function importOf(tokens: readonly Token[], local: string): Declaration | undefined {
  for (const { keyword, names, specifier } of clausesIn(tokens)) {
    const name = names.find(([, as]) => as === local)?.[0];
    if (keyword === "import" && name && specifier) return { kind: "import", specifier, name };
  }
  return undefined;
}

/** What a module exports under a name; or else, the `export *` that may have it. */
export function exportsOf(tokens: readonly Token[], name: string): Declaration[] {
  const clauses = clausesIn(tokens).filter(({ keyword }) => keyword === "export");
  for (const { names, specifier } of clauses) {
    const inner = names.find(([, as]) => as === name)?.[0];
    if (inner) return [specifier ? { kind: "import", specifier, name: inner } : declarationOf(tokens, inner, 0)];
  }
  for (const [index, { text }] of tokens.entries()) {
    if (text !== "export") continue;
    if (name === "default" && tokens[index + 1]?.text === name) return [{ kind: "value", start: index + 2 }];
    let end = index + 2;
    while (end < tokens.length && !STATEMENT.test(tokens[end]!.text)) {
      end += tokens[end]!.text === "as" ? 2 : indexAfter(tokens, end) - end;
    }
    const declared = declaredIn(tokens, name, index + 1, Math.min(end, tokens.length));
    if (declared) return [declared];
  }
  return clauses.flatMap(({ names, specifier }) =>
    specifier && name !== "default" && names[0]?.[1] === "*" ? { kind: "import", specifier, name } : []
  );
}

/** The specifier of each import of a module, also of `import("…")`. */
export function specifiersIn(tokens: readonly Token[]): string[] {
  const lazy = tokens.map(({ text }, index) =>
    text === "import" && tokens[index + 1]?.text === "(" ? tokens[index + 2]?.value : undefined
  );
  return [...clausesIn(tokens).map(({ specifier }) => specifier), ...lazy].filter((each) => each !== undefined);
}
