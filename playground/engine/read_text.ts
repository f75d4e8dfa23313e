import { unlessFaulty } from "../../src/cli/import/unless_faulty.ts";
import type { Grammar } from "../../src/usage/grammar.ts";
import { readUsage } from "../../src/usage/read_usage.ts";

/** Nothing, if the text is faulty. The linter says why. */
export function grammarIn(usage: string): Grammar | undefined {
  return unlessFaulty(() => readUsage(usage));
}
