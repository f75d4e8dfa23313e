import { readFileSync } from "node:fs";
import { decodeText } from "../../text/decode.ts";
import { FileProblem } from "../problems.ts";

export function readText(file: string): string {
  return textOf(readFileSync(file));
}

export function textOf(bytes: Uint8Array): string {
  return decodeText(bytes, (problem, at) => {
    throw new FileProblem(problem, at);
  });
}
