import { readFileSync } from "node:fs";
import { decodeText } from "../../usage/decode.ts";
import { FileProblem } from "../problems.ts";

/** Reads UTF-8 or UTF-16, and gives text with no byte-order mark and with `\n` for each line end. */
export function readText(file: string): string {
  return decodeText(readFileSync(file), (problem, at) => {
    throw new FileProblem(problem, at);
  });
}
