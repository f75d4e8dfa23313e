import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { decodeAsSaved, decodeText, type ThrowProblem } from "../../text/decode.ts";
import { FileProblem } from "../problems.ts";

const throwProblem: ThrowProblem = (problem, at) => {
  throw new FileProblem(problem, at);
};

export function readText(file: string): string {
  return textOf(fs.readFileSync(file));
}

export function textOf(bytes: Uint8Array): string {
  return decodeText(bytes, throwProblem);
}

/** With its byte-order mark and its own line ends. */
export function readAsSaved(file: string): string {
  return decodeAsSaved(fs.readFileSync(file), throwProblem).text;
}

/** Replaces the text `before` of a file, whole or not at all. The file keeps its encoding, its mode and its owner. */
export function rewriteFile(file: string, before: string, after: string): void {
  const target = fs.realpathSync(file);
  const { text, encoding } = decodeAsSaved(fs.readFileSync(target), throwProblem);
  if (text !== before) throw new FileProblem("has changed since it was read, so it is not fixed");
  const { mode, uid, gid } = fs.statSync(target);
  // Renaming over a file needs no right to write to it, so that is asked for here.
  if (!(mode & 0o222)) throw new FileProblem("is read-only, so it is not fixed");
  fs.accessSync(target, fs.constants.W_OK);

  const draft = `${target}.${randomUUID().slice(0, 8)}.tmp`;
  try {
    fs.writeFileSync(draft, encode(after, encoding), { flag: "wx", mode, flush: true });
    const made = fs.statSync(draft);
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode & 0o7777);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}
