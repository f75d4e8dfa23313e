// Reads one text and parses one line, once, and prints the time and the growth of the peak resident memory.
import assert from "node:assert/strict";
import process from "node:process";
import { createParser } from "../mod.ts";
import { CASES } from "./scaling_cases.ts";
import { peakMegabytes } from "./support.ts";

const { pattern, words, error } = CASES[process.argv[2]];
peakMegabytes();
const before = peakMegabytes();
const argv = words(Number(process.argv[3]));
const start = performance.now();
const result = createParser(`Usage: p ${pattern}`).parse(argv);
const ms = performance.now() - start;
assert.equal(result.message, error);
console.log(JSON.stringify({ ms, mb: peakMegabytes() - before }));
