// Compares the texts that `defineCommand` refuses at compile time with those that throw when they are read.
import assert from "node:assert/strict";
import { createParser } from "../../mod.ts";
import { compile } from "./typescript.ts";

/** What the compiler prints for each line of a program that has an error, by the line's number. */
export function errorsByLine(output) {
  const errors = new Map();
  for (const error of output.split(/^(?=\S)/m).filter(Boolean)) {
    const line = Number(error.match(/main\.ts\((\d+),/)?.[1] ?? assert.fail(error));
    errors.set(line, (errors.get(line) ?? "") + error);
  }
  return errors;
}

function errorOf(usage) {
  try {
    createParser(usage);
  } catch (error) {
    return error;
  }
}

/**
 * Fails if the compiler refuses a text that works. Gives the texts that throw, those of them that compile all the same,
 * and those in which the two readers blame different lines, as they may if there are several faults.
 */
export async function compareRefusals(texts, compiler = compile) {
  const calls = texts.map((usage) => `defineCommand({ usage: ${JSON.stringify(usage)}, handler() {} });`);
  const errors = errorsByLine(await compiler(['import { defineCommand } from "docroute";', ...calls].join("\n")));
  const verdicts = texts.map((usage, index) => ({ usage, thrown: errorOf(usage), refusal: errors.get(index + 2) }));
  assert.deepEqual(verdicts.filter(({ thrown, refusal }) => refusal && !thrown), []);
  assert.deepEqual(verdicts.filter(({ refusal }) => refusal && !refusal.includes(" of the usage text: ")), []);
  const faulty = verdicts.filter(({ thrown }) => thrown);
  return {
    faulty,
    missed: faulty.filter(({ refusal }) => !refusal),
    misplaced: faulty.filter(({ thrown, refusal }) => refusal && !refusal.includes(`, in line ${thrown.line} of `)),
  };
}
