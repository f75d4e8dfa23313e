import { groupNameOf, hasCommandSlot } from "../../dispatch/routing/group.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { FileProblem } from "../problems.ts";
import type { Token } from "./scan.ts";

/** Whether a module is a group. Throws if it is meant for one, but its usage line is not a group's. */
export function isGroup(tokens: readonly Token[], grammar: Grammar): boolean {
  const mayHaveHandler = tokens.some(({ text }, index) =>
    text === "handler" || text === "export" && tokens[index + 1]?.text === "*"
  );
  if (mayHaveHandler || !hasCommandSlot(grammar)) return false;
  try {
    return !!groupNameOf(grammar);
  } catch (error) {
    throw error instanceof UsageSyntaxError ? new FileProblem(error.message) : error;
  }
}
