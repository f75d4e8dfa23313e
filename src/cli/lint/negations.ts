import { type Finding, note } from "./finding.ts";
import type { Reading } from "./reading.ts";
import { nameSpan } from "./spans.ts";

/** To commander, `--no-color` turns `--color` off. Described apart, they are two flags here. */
export function splitNegations({ described, options, forms, lines }: Reading): Finding[] {
  const named = new Set(forms.flatMap(({ tokens }) => tokens.map(({ text }) => text)));
  return [...described.values()].flatMap((off) => {
    const on = off.name.startsWith("--no-") && options.get(`--${off.name.slice("--no-".length)}`);
    if (!on || on === off || on.placeholder || off.placeholder) return [];
    // `[--color | --no-color]` shows that the author knows them to be two.
    if (named.has(on.name) && named.has(off.name) && named.has("|")) return [];
    const message = `${off.name} is a flag of its own, and does not turn ${on.name} off; ` +
      `for one flag, describe --[no-]${on.name.slice(2)}`;
    return note("split-negation", nameSpan(lines, off), message);
  });
}
