// Works out constant expressions without running any code. Whatever is not certain is unknown, which is `undefined`.
import { type Declaration, declarationOf, exportsOf } from "./declarations.ts";
import { isCode, isModule } from "./find_files.ts";
import { indexAfter, itemsIn, type Token } from "./scan.ts";
import type { SourceFile, SourceFiles } from "./source_file.ts";
import { frozenText, slice, type Span, type TracedText, valueOf, wholeFile } from "./traced_text.ts";

export type Value =
  | { kind: "string" | "number"; text: TracedText }
  | { kind: "list"; items: Value[] }
  | { kind: "object"; member(name: string): Value | undefined }
  /** What an object gives for a member that it surely lacks. */
  | { kind: "absent" };

/** The tokens that are being read. Those of a substitution see the names of the token at `scope` of the file. */
interface Code {
  file: SourceFile;
  tokens: readonly Token[];
  scope?: number;
}

/** A value, and the index after its expression. */
type Read = [Value | undefined, number];

/** No help text comes near these. They end the work on constants that double each other, or go on without end. */
const MOST_PIECES = 10_000;
const MOST_DEPTH = 200;

export class Evaluator {
  readonly #files: SourceFiles;
  readonly #known = new Map<Token | string, Value | undefined>();
  #depth = 0;

  constructor(files: SourceFiles) {
    this.#files = files;
  }

  /** The value of the expression that starts at a token of a file. */
  valueAt(file: SourceFile, start: number): Value | undefined {
    return this.#whole({ file, tokens: file.tokens }, start);
  }

  /** Remembers each result. One that is asked for while it is being worked out is part of a circle, and unknown. */
  #once(key: Token | string, work: () => Value | undefined): Value | undefined {
    if (this.#known.has(key) || this.#depth > MOST_DEPTH) return this.#known.get(key);
    this.#known.set(key, undefined);
    this.#depth++;
    this.#known.set(key, work());
    this.#depth--;
    return this.#known.get(key);
  }

  #whole(code: Code, start: number): Value | undefined {
    const { tokens } = code;
    return tokens[start] && this.#once(tokens[start], () => {
      let [value, index] = this.#operand(code, start);
      while (value && tokens[index]?.text === "+") {
        const [right, next] = this.#operand(code, index + 1);
        value = value.kind === "string" || right?.kind === "string" ? concatenate([value, right]) : undefined;
        index = next;
      }
      while (/^(as|satisfies)$/.test(tokens[index]?.text ?? "")) index = indexAfterType(tokens, index + 1);
      // A word starts the next statement, in code that has no semicolons.
      return /^([;,)\]}]|(?!in$|instanceof$)[\w$]+|)$/.test(tokens[index]?.text ?? "") ? value : undefined;
    });
  }

  /** A value with the members and the calls that follow it. */
  #operand(code: Code, start: number): Read {
    const { file, tokens } = code;
    let [value, index] = this.#primary(code, start);
    while (value && /^[.[]$/.test(tokens[index]?.text ?? "")) {
      const isDot = tokens[index]!.text === ".";
      const name = isDot ? tokens[index + 1]?.text : wordOf(this.#whole(code, index + 1));
      index = isDot ? index + 2 : indexAfter(tokens, index);
      if (tokens[index]?.text === "(") {
        value = call(value, name, itemsIn(tokens, index).map((item) => this.#whole(code, item)));
        index = indexAfter(tokens, index);
      } else if (name === undefined) value = undefined;
      else {value = value.kind === "object"
          ? value.member(name)
          : value.kind === "list"
          ? value.items[+name]
          : undefined;}
    }
    if (!value || !("text" in value)) return [value, index];
    const via = { file, start: tokens[start]!.start, end: tokens[index - 1]!.end };
    // A name, a default or a choice that has a constant of its own is likely used by other code too.
    const isData = !/^["(]$/.test(tokens[start]!.text) && !/[\n<[]| {2}|usage:|^\s*-\S+ /i.test(valueOf(value.text));
    const text = value.text.map((piece) => ({
      ...piece,
      ...isData && { isFrozen: true },
      ...piece.file !== file && tokens[start]!.text !== '"' && { via },
    }));
    return [{ ...value, text }, index];
  }

  #primary(code: Code, start: number): Read {
    const { file, tokens, scope = start } = code;
    const token = tokens[start];
    const next = indexAfter(tokens, start);
    if (!token) return [undefined, next];
    if (token.parts) return [this.#string({ ...code, scope }, token), next];
    if (token.text === "{") return [{ kind: "object", member: (name) => this.#member(code, start, name) }, next];
    if (token.text === "[") return [this.#list(code, start), next];
    if (token.text === "(") return [this.#inParentheses(code, start), next];
    const ahead = file.text.slice(token.start, token.start + 40);
    if (ahead.startsWith("Object.freeze(")) {
      return [this.#inParentheses(code, start + 3), indexAfter(tokens, start + 3)];
    }
    const scalar = /^(true|false|-?(0|[1-9][\d_]*)(\.\d+)?)(?![\w$.])/.exec(ahead)?.[0];
    if (scalar) {
      const span: Span = { file, start: token.start, end: token.start + scalar.length };
      const text = frozenText(/\d/.test(scalar) ? String(+scalar.replaceAll("_", "")) : scalar, span);
      let end = next;
      while (tokens[end] && tokens[end]!.start < span.end) end++;
      return [{ kind: "number", text }, end];
    }
    return [this.#declared(file, declarationOf(file.tokens, token.text, scope)), next];
  }

  #inParentheses(code: Code, open: number): Value | undefined {
    return itemsIn(code.tokens, open).length === 1 ? this.#whole(code, open + 1) : undefined;
  }

  #string({ file, scope }: Code, { parts, start }: Token): Value | undefined {
    const isFrozen = !isModule(file.name);
    return concatenate(
      parts!.map((part) =>
        Array.isArray(part)
          ? this.#whole({ file, tokens: part, scope }, 0)
          : { kind: "string", text: [{ file, ...part, quote: file.text[start], isFrozen }] }
      ),
    );
  }

  #list(code: Code, open: number): Value | undefined {
    const items = itemsIn(code.tokens, open).flatMap((start) => {
      if (code.tokens[start]!.text !== ".") return [this.#whole(code, start)];
      const spread = this.#whole(code, start + 3);
      return spread?.kind === "list" && spread.items.length < MOST_PIECES ? spread.items : [undefined];
    });
    return items.every((item) => item !== undefined) ? { kind: "list", items } : undefined;
  }

  /** Of two members with one name, the last one counts. */
  #member(code: Code, open: number, name: string): Value | undefined {
    const { tokens } = code;
    for (const start of itemsIn(tokens, open).reverse()) {
      const { text, value = text } = tokens[start]!;
      const after = tokens[start + 1]!.text;
      if (text === "[" || text === "get" && after === name) return undefined;
      if (value === name) return this.#whole(code, after === ":" ? start + 2 : start);
      if (text !== ".") continue;
      const spread = this.#whole(code, start + 3);
      const member = spread?.kind === "object"
        ? this.#once(`${code.file.path}\n${tokens[start]!.start}\n${name}`, () => spread.member(name))
        : undefined;
      if (member?.kind !== "absent") return member;
    }
    return { kind: "absent" };
  }

  #declared(file: SourceFile, declaration: Declaration): Value | undefined {
    if (declaration.kind !== "import") {
      return declaration.kind === "value" ? this.valueAt(file, declaration.start) : undefined;
    }
    const other = this.#files.imported(file, declaration.specifier);
    if (other && declaration.name === "*") return { kind: "object", member: (name) => this.#exported(other, name) };
    return other && this.#exported(other, declaration.name);
  }

  #exported(file: SourceFile, name: string): Value | undefined {
    return this.#once(`${file.path}\n${name}`, () => {
      if (isCode(file.name)) {
        return exportsOf(file.tokens, name).map((each) => this.#declared(file, each)).find((value) => value);
      }
      if (name !== "default") return undefined;
      if (file.name.endsWith(".json")) return this.valueAt(file, 0);
      return /\.(txt|md)$/.test(file.name) ? { kind: "string", text: wholeFile(file) } : undefined;
    });
  }
}

/** A string or a number, as a template would show it. */
export function wordOf(value: Value | undefined): string | undefined {
  return value && "text" in value ? valueOf(value.text) : undefined;
}

function concatenate(values: readonly (Value | undefined)[]): Value | undefined {
  if (!values.every((value) => value && "text" in value)) return undefined;
  const text = values.flatMap((value) => (value as { text: TracedText }).text);
  return text.length < MOST_PIECES ? { kind: "string", text } : undefined;
}

function call(target: Value, method: string | undefined, args: readonly (Value | undefined)[]): Value | undefined {
  if (target.kind === "list" && method === "join" && args.length === 1) {
    const separator = args[0]?.kind === "string" ? args[0].text : undefined;
    // It is written once, but stands between all the items.
    const between: Value | undefined = separator &&
      { kind: "string", text: separator.map((piece) => ({ ...piece, isFrozen: true })) };
    return concatenate(target.items.flatMap((item, index) => index ? [between, item] : [item]));
  }
  if (target.kind !== "string" || !/^trim(Start|End)?$/.test(method ?? "")) return undefined;
  const value = valueOf(target.text);
  const from = method === "trimEnd" ? 0 : value.length - value.trimStart().length;
  return {
    kind: "string",
    text: slice(target.text, from, method === "trimStart" ? value.length : value.trimEnd().length),
  };
}

function indexAfterType(tokens: readonly Token[], start: number): number {
  let index = start;
  for (let depth = 0, needsMore = true; index < tokens.length; index = indexAfter(tokens, index)) {
    const { text } = tokens[index]!;
    if (!needsMore && !depth && !/^[.|&<[]$/.test(text)) break;
    depth += text === "<" ? 1 : text === ">" ? -1 : 0;
    needsMore = /^([.|&]|typeof|keyof|readonly)$/.test(text);
  }
  return index;
}
