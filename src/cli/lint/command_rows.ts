import { indentOf } from "../../text/lines.ts";
import { error, type Finding } from "./finding.ts";
import type { Reading } from "./reading.ts";
import { type Span, spanAt } from "./spans.ts";

const HEADING = /^\s*(available |all )?(sub-?)?commands:$/i;
/** A name, perhaps with aliases or arguments, and then prose after a gap or nothing. */
const ROW = /^([a-z][\w:-]*?)(?:(?:, ?|\|)[\w-]+)*(?: [<[]\S*)*(?::? {2}|:?\t|$)/;
/** An argument of such a name takes the listed commands. */
const TAKES_COMMANDS = /command|cmd|action|verb|task|operation|\bsub\b/i;

/** A row under `Commands:` is prose, so it makes no command. */
export function unusedCommands(reading: Reading, aliases: readonly string[]): Finding[] {
  const { elements } = reading.grammar;
  const args = elements.filter(({ kind }) => kind === "argument");
  if (args.some(({ name }) => TAKES_COMMANDS.test(name))) return [];
  const names = new Set(elements.map(({ name }) => name));
  const rows = commandRows(reading);
  // With none of them in a usage line, the rows may be the values of any argument.
  if (args.length && !rows.some(({ name }) => names.has(name))) return [];
  return rows.filter(({ name }) => !names.has(name) && name !== "help" && !aliases.includes(name)).map(({ name, at }) =>
    error("unused-command", at, `${name} is listed as a command, but no usage line has it; add one, or remove this row`)
  );
}

function commandRows({ lines }: Reading): { name: string; at: Span }[] {
  let headingIndent = Infinity;
  let rowIndent: number | undefined;
  return lines.flatMap((source, index) => {
    if (!source) return [];
    const indent = indentOf(source);
    if (indent <= headingIndent || HEADING.test(source)) {
      headingIndent = HEADING.test(source) ? indent : Infinity;
      rowIndent = undefined;
      return [];
    }
    rowIndent ??= indent;
    const name = indent === rowIndent && ROW.exec(source.trimStart())?.[1];
    return name ? { name, at: spanAt({ line: index + 1, column: source.search(/\S/) + 1 }, name.length) } : [];
  });
}
