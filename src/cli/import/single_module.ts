// One help → one module, for `import --module`.
import { commandModule, groupModule } from "./command_module.ts";
import { writeAlone, writeUsage } from "./convert.ts";
import { dialectOf } from "./help_lines.ts";
import { findCommands, isPlainWord, ownAliases } from "./listed_commands.ts";
import type { CommandPlace, HelpLine, ImportNote } from "./model.ts";
import { asGroup, ownLines } from "./parent.ts";
import { checkedLines, type HelpReading, readHelp } from "./read_help.ts";
import { findSynopsis } from "./synopsis.ts";

/** Throws a `UsageSyntaxError` if the text is no help. */
export function convertToModule(help: string): { code: string; notes: ImportNote[] } {
  const lines = checkedLines(help);
  const whole = readHelp(lines);
  const place = placeOf(lines, whole);
  const commands = findCommands(lines, place).commands.map(({ name }) => name).filter((name) => name !== "help");
  const aliases = ownAliases(lines, place).map((alias) => [...place.path.slice(0, -1), alias].join(" "));
  if (!place.path.length || !commands.length && !aliases.length) return moduleOf(whole, commandModule, []);

  const own = readHelp(lines, place);
  if (!commands.length) return moduleOf(own, commandModule, aliases);
  const runnable = ownLines(own, place.path.length, commands);
  const reading = runnable.length ? { ...own, lines: runnable } : asGroup(own, place.path);
  const kind = runnable.length ? "takes arguments of its own, so it is no group" : "is a group, which has no handler";
  reading.notes.push({ message: `"${place.path.join(" ")}" ${kind}; import ${commands.join(", ")} too, or use --run` });
  return moduleOf(reading, runnable.length ? commandModule : groupModule, aliases);
}

function moduleOf(
  reading: HelpReading,
  write: typeof commandModule,
  aliases: string[],
): { code: string; notes: ImportNote[] } {
  const { usage, notes } = write === groupModule ? writeUsage(reading) : writeAlone(reading);
  return { code: write(usage, { aliases }), notes };
}

/** The command whose help this is: the words that open each usage line. */
function placeOf(lines: readonly HelpLine[], { program }: HelpReading): CommandPlace {
  const openings = (findSynopsis(lines, dialectOf(lines))?.forms ?? []).map(({ text }) => {
    const words = text.split(" ").map((word) => word.split("|")[0]!);
    const end = words.findIndex((word) => !isPlainWord(word) || /^(sub)?command$/.test(word));
    return end < 0 ? words : words.slice(0, end);
  });
  const [first = []] = openings;
  const end = first.findIndex((word, index) => openings.some((other) => other[index] !== word));
  return { program, path: end < 0 ? first : first.slice(0, end) };
}
