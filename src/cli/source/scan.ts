// Just enough of JavaScript to find a module's literals without running it, which Node 20 could not do for TypeScript.

/** A word, a mark or a string literal of a module. */
export interface Token {
  /** The source text; `"` for any string. */
  text: string;
  start: number;
  /** A string's value. A template with a substitution has none. */
  value?: string;
  /** For each UTF-16 unit of `value`, where it stands in the source. */
  offsets?: number[];
}

const SKIPPED = /\s+|\/\/.*|\/\*[^]*?(\*\/|$)|^#!.*/y;
const WORD = /[\p{ID_Continue}$]+/uy;
const REGEX = /\/(\\.|\[(\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const ESCAPE = /\\(u\{[\da-f]{1,5}\}|u[\da-f]{4}|x[\da-f]{2}|[^])/iy;
const SHORT_ESCAPES: Record<string, string> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
  "\n": "",
};

export function scan(source: string): Token[] {
  let index = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = index;
    const text = pattern.exec(source)?.[0];
    index += text?.length ?? 0;
    return text;
  }

  function readString(): Token {
    const start = index++;
    const closing = source[start];
    const offsets: number[] = [];
    let value = "";
    let isLiteral = true;
    while (index < source.length && source[index] !== closing && (closing === "`" || source[index] !== "\n")) {
      const at = index;
      if (closing === "`" && source.startsWith("${", index)) {
        index += 2;
        readTokens();
        isLiteral = false;
        continue;
      }
      const escape = take(ESCAPE)?.slice(1);
      value += escape === undefined
        ? source[index++]
        : escape.length > 1
        ? String.fromCodePoint(parseInt(escape.replace(/[ux{}]/gi, ""), 16))
        : SHORT_ESCAPES[escape] ?? escape;
      while (offsets.length < value.length) offsets.push(at);
    }
    offsets.push(index++);
    return isLiteral ? { text: '"', start, value, offsets } : { text: '"', start };
  }

  /** Reads to the end, or past the brace that closes a substitution. */
  function readTokens(): Token[] {
    const tokens: Token[] = [];
    for (let depth = 0; index < source.length;) {
      const start = index;
      if (take(SKIPPED)) continue;
      if ("\"'`".includes(source[index]!)) {
        tokens.push(readString());
        continue;
      }
      const startsValue = /^([(,=:[!&|?{;>]|return|case|)$/.test(tokens.at(-1)?.text ?? "");
      const text = take(WORD) ?? (startsValue ? take(REGEX) : undefined) ?? source[index++]!;
      depth += text === "{" ? 1 : text === "}" ? -1 : 0;
      if (depth < 0) break;
      tokens.push({ text, start });
    }
    return tokens;
  }

  return readTokens();
}
