import { type Argv, emptyArgv } from "../../match/argv.ts";
import type { ParsedUsage } from "./parsed_usage.ts";
import type { Texts } from "./texts.ts";

/** One usage text, with the words of the command line that belong to it. */
export interface Part<Usage = ParsedUsage> {
  usage: Usage;
  argv: Argv;
}

/** Gives the inherited options of `argv` parts of their own, and leaves in it only the command's own. */
export function takeOutInherited(
  { inherited, shared }: Pick<Texts, "inherited" | "shared">,
  { options }: Argv,
): Part[] {
  const parts = inherited.map((usage) => ({ usage, argv: emptyArgv() }));
  for (const part of parts) {
    for (const option of part.usage.grammar.elements) {
      const given = options.get(shared.get(option)?.[0] ?? option);
      if (given) part.argv.options.set(option, given);
    }
  }
  for (const part of parts) for (const option of part.argv.options.keys()) options.delete(option);
  return parts;
}
