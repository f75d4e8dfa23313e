import { readFileSync } from "node:fs";
import { FileProblem } from "../problems.ts";

/** Reads UTF-8 or UTF-16, and gives text with no byte-order mark and with `\n` for each line end. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding);
  if (text.includes("\0")) throw new FileProblem("is not text: it has NUL bytes; save it as UTF-8");
  // DOS ends a file with Ctrl-Z.
  return text.replace(/\r*\n|\r/g, "\n").replace(/^\ufeff+/, "").replace(/\cZ$/, "");
}

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0 && second === 0 || third === 0 && fourth === 0) {
    throw new FileProblem("is UTF-32, or is not text; save it as UTF-8");
  }
  // With no mark, the zero half of the first character gives UTF-16 away.
  if (first === 0xff && second === 0xfe || second === 0) return "utf-16le";
  return first === 0xfe && second === 0xff || first === 0 ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1)[0]!.split("\n");
    const at = { line: lines.length, column: lines.at(-1)!.length + 1 };
    throw new FileProblem(
      `is not valid ${encoding.toUpperCase()}, and may be in a legacy code page; save it as UTF-8`,
      at,
    );
  }
}
