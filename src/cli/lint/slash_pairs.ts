import { type Finding, note } from "./finding.ts";
import type { Reading } from "./reading.ts";
import { findSpan } from "./spans.ts";

/** To click, `--upper / --lower` are opposites. Here they are spellings of one flag, as `--color / --colour` should be. */
export function slashPairs({ descriptions, lines, options }: Reading): Finding[] {
  return descriptions.flatMap((description) => {
    const [, first = "", second = ""] = /(--[\w-]+) ?\/ ?(?:-\w, )?(--[\w-]+)/.exec(lines[description.line - 1]!) ?? [];
    const spellings = description.signature.options.map(({ spelling }) => spelling);
    const option = options.get(first);
    if (!option || option.placeholder || !spellings.includes(first) || !spellings.includes(second)) return [];
    const message =
      `${first} and ${second} both turn one flag on; if they are opposites, describe each on its own line`;
    return note("slash-pair", findSpan(lines, description, second), message);
  });
}
