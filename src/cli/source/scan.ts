// Just enough of JavaScript to find a module's literals without running it, which Node 20 could not do for TypeScript.

/** A word, a mark or a string literal of a module. */
export interface Token {
  /** The source text; `"` for any string. */
  text: string;
  start: number;
  end: number;
  /** A string's value. A template with a substitution has none. */
  value?: string;
  /** A string's runs of text, with the tokens of each substitution between them. */
  parts?: (Chunk | Token[])[];
  /** For a bracket, the index of the other one of its pair. */
  partner?: number;
}

/** A string literal, or the text of a template between two substitutions. */
export interface Chunk {
  value: string;
  /** For each UTF-16 unit of `value`, where it starts in the source. One more says where the chunk ends. */
  offsets: number[];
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
    let chunk: Chunk = { value: "", offsets: [] };
    const parts: Token["parts"] = [chunk];
    while (index < source.length && source[index] !== closing && (closing === "`" || source[index] !== "\n")) {
      const at = index;
      if (closing === "`" && source.startsWith("${", index)) {
        chunk.offsets.push(at);
        index += 2;
        chunk = { value: "", offsets: [] };
        parts.push(readTokens(), chunk);
        continue;
      }
      const escape = take(ESCAPE)?.slice(1);
      chunk.value += escape === undefined
        ? source[index++]
        : escape.length > 1
        ? String.fromCodePoint(parseInt(escape.replace(/[ux{}]/gi, ""), 16))
        : SHORT_ESCAPES[escape] ?? escape;
      while (chunk.offsets.length < chunk.value.length) chunk.offsets.push(at);
    }
    chunk.offsets.push(index++);
    return { text: '"', start, end: index, parts, value: parts.length === 1 ? chunk.value : undefined };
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
      tokens.push({ text, start, end: index });
    }
    pairBrackets(tokens);
    return tokens;
  }

  return readTokens();
}

function pairBrackets(tokens: Token[]): void {
  const open: number[] = [];
  tokens.forEach((token, index) => {
    if (/^[([{]$/.test(token.text)) open.push(index);
    if (!/^[)\]}]$/.test(token.text) || !open.length) return;
    token.partner = open.pop()!;
    tokens[token.partner]!.partner = index;
  });
}

/** The index after a token, or after all that it encloses if it opens a bracket. */
export function indexAfter(tokens: readonly Token[], index: number): number {
  return Math.max(index, tokens[index]?.partner ?? index) + 1;
}

/** Where each item of the list starts that the bracket at `open` encloses. */
export function itemsIn(tokens: readonly Token[], open: number): number[] {
  const starts: number[] = [];
  for (let index = open + 1; index < (tokens[open]!.partner ?? 0); index = indexAfter(tokens, index)) {
    if (index === open + 1 || tokens[index - 1]!.text === ",") starts.push(index);
  }
  return starts;
}

/** Where the character or the escape ends that starts at `offset` of a string literal. */
export function endOfCharacter(source: string, offset: number): number {
  ESCAPE.lastIndex = offset;
  return offset + (ESCAPE.exec(source)?.[0].length ?? 1);
}
