import { UsageSyntaxError } from "../../usage/syntax_error.ts";

/** Gives nothing in place of a `UsageSyntaxError`. */
export function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageSyntaxError) return undefined;
    throw error;
  }
}
