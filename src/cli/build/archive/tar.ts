// Writes the POSIX tar format.
import { Buffer } from "node:buffer";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Member } from "./member.ts";

const BLOCK = 512;

/** A path that fits a header's own field. */
const PLAIN_PATH = /^[ -~]{1,100}$/;

const FILE = "0";
const EXTENDED_HEADER = "x";

export function toTarGz(members: readonly Member[], date: Date): Promise<Uint8Array> {
  const parts = members.flatMap((member) => [
    ...PLAIN_PATH.test(member.path) ? [] : blocksOf(pathRecord(member.path), EXTENDED_HEADER, date),
    ...blocksOf(member, FILE, date),
  ]);
  return promisify(gzip)(Buffer.concat([...parts, Buffer.alloc(2 * BLOCK)]));
}

/** Gives the next file its path. The record starts with its own length, and that number's digits count too. */
function pathRecord(path: string): Member {
  const rest = ` path=${path}\n`;
  let length = Buffer.byteLength(rest);
  while (length !== Buffer.byteLength(`${length}${rest}`)) length++;
  return { path: "PaxHeader", bytes: Buffer.from(`${length}${rest}`), mode: 0o644 };
}

function blocksOf({ path, bytes, mode }: Member, type: string, date: Date): Uint8Array[] {
  const header = Buffer.alloc(BLOCK);
  const writeOctal = (value: number, offset: number, digits: number) =>
    header.write(`${value.toString(8).padStart(digits, "0")}\0`, offset);
  header.write(path, 0, 100);
  writeOctal(mode, 100, 7);
  writeOctal(0, 108, 7); // The owner.
  writeOctal(0, 116, 7); // The group.
  writeOctal(bytes.length, 124, 11);
  writeOctal(Math.floor(date.getTime() / 1000), 136, 11);
  header.write(type, 156);
  header.write("ustar\x0000", 257);
  // The checksum counts its own field as spaces.
  header.fill(" ", 148, 156);
  writeOctal(header.reduce((sum, byte) => sum + byte, 0), 148, 6);
  return [header, bytes, Buffer.alloc((BLOCK - bytes.length % BLOCK) % BLOCK)];
}
