import { escapeControls } from "../usage/quote.ts";
import type { RouterError } from "./errors.ts";
import type { Style } from "./theme.ts";

/** Keeps a chain of causes that loops from printing for ever. */
const MOST_CAUSES = 5;

/** What standard error gets when no hook takes an error. */
export function formatError(error: RouterError, tool: string, { paint }: Style): string {
  const line = `${paint("error", `${tool}:`)} ${error.message}\n`;
  if (error.kind !== "handler") return error.usage ? `${line}\n${error.usage}\n` : line;
  const stacks: string[] = [];
  let cause = error.code === "cli-error" ? undefined : error.cause;
  for (; cause instanceof Error && stacks.length < MOST_CAUSES; cause = cause.cause) {
    // A message may hold the user's words.
    stacks.push(`${`${cause.stack ?? cause}`.split("\n").map(escapeControls).join("\n")}\n`);
  }
  return line + stacks.join("Caused by: ");
}
