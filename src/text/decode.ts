// Text from a file's bytes, however it was saved.
import { type Position, positionAfter } from "./position.ts";

/** Throws, in words that follow a file's name. */
export type ThrowProblem = (problem: string, at?: Position) => never;

/** Reads UTF-8 or UTF-16, and gives text with no byte-order mark and with `\n` for each line end. */
export function decodeText(bytes: Uint8Array, throwProblem: ThrowProblem): string {
  return withPlainLineEnds(decodeAsSaved(bytes, throwProblem).text);
}

/** The same, but the byte-order mark and the line ends stay, so that the text can be encoded to the same bytes. */
export function decodeAsSaved(bytes: Uint8Array, throwProblem: ThrowProblem): { text: string; encoding: string } {
  const encoding = encodingOf(bytes, throwProblem);
  const text = decode(bytes, encoding, throwProblem);
  if (text.includes("\0")) throwProblem("is not text: it has NUL bytes; save it as UTF-8");
  return { text, encoding };
}

/** Also drops the byte-order mark. */
export function withPlainLineEnds(text: string): string {
  // DOS ends a file with Ctrl-Z.
  return text.replace(/\r+\n?/g, lineEndsIn).replace(/^\ufeff+/, "").replace(/\cZ$/, "");
}

/** Takes a run of returns in one match, as looking for `\n` from each of them takes quadratic time. */
function lineEndsIn(returns: string): string {
  return returns.endsWith("\n") ? "\n" : "\n".repeat(returns.length);
}

function encodingOf([first, second, third, fourth]: Uint8Array, throwProblem: ThrowProblem): string {
  if (first === 0 && second === 0 || third === 0 && fourth === 0) {
    throwProblem("is UTF-32, or is not text; save it as UTF-8");
  }
  // With no mark, the zero half of the first character gives UTF-16 away.
  if (first === 0xff && second === 0xfe || second === 0) return "utf-16le";
  return first === 0xfe && second === 0xff || first === 0 ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, encoding: string, throwProblem: ThrowProblem): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return throwProblem(
      `is not valid ${encoding.toUpperCase()}, and may be in a legacy code page; save it as UTF-8`,
      positionAfter(new TextDecoder(encoding).decode(bytes).split("\ufffd", 1)[0]!),
    );
  }
}
