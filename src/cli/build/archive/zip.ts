// Writes the zip format, without its extension for files over 4 GB.
import { Buffer } from "node:buffer";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Member } from "./member.ts";

const SIGNATURES = { file: 0x04034b50, listing: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
const MADE_ON_UNIX = 3 << 8;
const UTF8_NAME = 1 << 11;
const DEFLATE = 8;
const REGULAR_FILE = 0o100000;

const short = (value: number) => Buffer.of(value & 255, value >>> 8 & 255);
const long = (value: number) => Buffer.concat([short(value & 0xffff), short(value >>> 16)]);

export async function toZip(members: readonly Member[], date: Date): Promise<Uint8Array> {
  const files: Uint8Array[] = [];
  const listings: Uint8Array[] = [];
  let offset = 0;
  for (const { path, bytes, mode } of members) {
    const name = Buffer.from(path);
    const { data, checksum } = await deflate(bytes);
    const facts = Buffer.concat([
      ...[VERSION, UTF8_NAME, DEFLATE, ...dosTime(date)].map(short),
      ...[checksum, data.length, bytes.length].map(long),
      ...[name.length, 0].map(short),
    ]);
    const header = Buffer.concat([long(SIGNATURES.file), facts, name]);
    files.push(header, data);
    // The zeros are the length of a comment, the number of the disk, and attributes that only zip tools use.
    listings.push(long(SIGNATURES.listing), short(MADE_ON_UNIX | VERSION), facts, ...[0, 0, 0].map(short));
    listings.push(long((REGULAR_FILE | mode) << 16), long(offset), name);
    offset += header.length + data.length;
  }
  const directory = Buffer.concat(listings);
  const counts = [0, 0, members.length, members.length].map(short);
  const end = [long(SIGNATURES.end), ...counts, long(directory.length), long(offset), short(0)];
  return Buffer.concat([...files, directory, ...end]);
}

/** gzip holds the same compressed data and the same checksum, between a header of 10 bytes and a trailer of 8. */
async function deflate(bytes: Uint8Array): Promise<{ data: Uint8Array; checksum: number }> {
  const gzipped = await promisify(gzip)(bytes);
  return { data: gzipped.subarray(10, -8), checksum: gzipped.readUInt32LE(gzipped.length - 8) };
}

/** The time and the day. The format has none before 1980. */
function dosTime(date: Date): number[] {
  const at = new Date(Math.max(date.getTime(), Date.UTC(1980, 0)));
  return [
    at.getUTCHours() << 11 | at.getUTCMinutes() << 5 | at.getUTCSeconds() >> 1,
    at.getUTCFullYear() - 1980 << 9 | at.getUTCMonth() + 1 << 5 | at.getUTCDate(),
  ];
}
