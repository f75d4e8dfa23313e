// Walks from a program's help to those of the commands that it lists.
import { quote } from "../../../text/quote.ts";
import { UsageSyntaxError } from "../../../usage/syntax_error.ts";
import { FileProblem, reasonOf } from "../../problems.ts";
import { writeUsage } from "../convert.ts";
import { dialectOf } from "../help_lines.ts";
import { findCommands, type ListedCommand, ownAliases } from "../listed_commands.ts";
import type { CommandPlace, HelpLine } from "../model.ts";
import { checkedLines, type HelpReading, readHelp } from "../read_help.ts";
import { findSynopsis } from "../synopsis.ts";

export type HelpOutcome = { help: string; hasFailed: boolean } | { failure: string };

export interface Exploration {
  /** The program's name, if its help gives none. */
  fileName: string;
  /** Asks the program for the help of the command with these words. */
  helpOf: (words: readonly string[]) => Promise<HelpOutcome>;
  maxDepth: number;
  maxCommands: number;
}

/** The program, or one of its commands. */
export interface FoundCommand {
  path: string[];
  summary: string;
  /** Other words for the last of its path. */
  aliases: string[];
  reading: HelpReading;
  children: FoundCommand[];
}

/** A command whose help has been read. */
interface Visit {
  command: FoundCommand;
  parent?: Visit;
  help: string;
  listed: ListedCommand[];
}

/** A program that answers so many commands in a row with its own help is not asked again. */
const MOST_REPEATS = 3;
const PROGRAM_NAME = /^[a-z\d][\w.-]*$/i;

/** Goes level by level, so that a limit cuts off the deepest commands. Throws a `FileProblem` if there is no help. */
export async function explore({ fileName, helpOf, maxDepth, maxCommands }: Exploration): Promise<FoundCommand> {
  const outcome = await helpOf([]);
  const program = programIn(outcome, fileName);
  const root = readOutcome(outcome, { program, path: [] });
  if (typeof root === "string") throw new FileProblem(root);

  const visits = [root];
  let count = 0;
  for (const parent of visits) {
    const { command } = parent;
    const note = (message: string) => command.reading.notes.push({ message });
    const leftOut: string[] = [];
    let repeats = 0;
    // oclif lists `apps:create` below `apps`, so this list may grow on the way.
    for (const row of parent.listed) {
      if (command.path.length >= maxDepth || count >= maxCommands) {
        leftOut.push(row.name);
        continue;
      }
      count++;
      const place = { program, path: [...command.path, row.name] };
      const visit = repeats < MOST_REPEATS ? readOutcome(await helpOf(place.path), place, parent) : NOT_ASKED;
      const isRepeat = visit === SAME_HELP && command.children.length === repeats;
      if (isRepeat) repeats++;
      const child = typeof visit === "string" ? commandFromRow(row, place, visit) : visit.command;
      child.summary = row.summary;
      child.aliases = [...new Set([...row.aliases, ...child.aliases])];
      if (typeof visit !== "string" && liftSiblings(visit, parent)) continue;
      command.children.push(child);
      if (typeof visit !== "string") visits.push(visit);
    }
    const limit = command.path.length >= maxDepth ? "--max-depth" : "--max-commands";
    if (leftOut.length) note(`left out ${leftOut.join(", ")}; raise ${limit} to import them`);
  }
  return root.command;
}

const SAME_HELP = "the program gave the same help as without this word";
const NOT_ASKED = "the program gives the same help for every word, so it was not asked again";

function programIn(outcome: HelpOutcome, fileName: string): string {
  const lines = "help" in outcome ? unlessFaulty(() => checkedLines(outcome.help)) : [];
  const synopsis = typeof lines === "string" ? undefined : findSynopsis(lines, dialectOf(lines));
  // docker-compose calls itself `docker compose`.
  const isPartOfName = fileName === `${synopsis?.program}-${synopsis?.forms[0]?.text.split(" ")[0]}`;
  return [isPartOfName ? "" : synopsis?.program ?? "", fileName].find((name) => PROGRAM_NAME.test(name)) ?? "tool";
}

/** Gives the reason if there is no help to read. */
function readOutcome(outcome: HelpOutcome, place: CommandPlace, parent?: Visit): Visit | string {
  if ("failure" in outcome) return outcome.failure;
  return unlessFaulty(() => {
    const lines = checkedLines(outcome.help);
    const { commands, refused } = findCommands(lines, place);
    // The router has a `help` of its own.
    const listed = commands.filter(({ name }) => name !== "help");
    if (parent && repeatsHelpAbove(outcome.help, lines, parent, place.program)) return SAME_HELP;
    if (outcome.hasFailed && !findSynopsis(lines, dialectOf(lines)) && !listed.length) {
      return `--help failed${outcome.help.trim() && ` with ${quote(outcome.help.trim().split("\n", 1)[0]!)}`}`;
    }
    const reading = readHelp(lines, place);
    // A help that cannot be written out must fail here, where only its own command is lost.
    writeUsage(reading);
    if (outcome.hasFailed) {
      reading.notes.push({
        message: "the program failed on --help, so this may be from an error and not from its help",
      });
    }
    for (const word of refused) reading.notes.push({ message: `left out ${quote(word)}, which is no plain word` });
    const command = { path: [...place.path], summary: "", aliases: ownAliases(lines, place), reading, children: [] };
    return { command, parent, help: outcome.help, listed };
  });
}

/** A help that lists the same commands counts as the same, as it may differ by a complaint or by echoing its words. */
function repeatsHelpAbove(
  help: string,
  lines: readonly HelpLine[],
  above: Visit | undefined,
  program: string,
): boolean {
  if (!above) return false;
  const { commands } = findCommands(lines, { program, path: above.command.path });
  const rows = commands.filter(({ name }) => name !== "help").map(({ name, summary }) => `${name} ${summary}`);
  const isSame = help === above.help ||
    rows.length > 0 &&
      rows.join() === above.listed.slice(0, rows.length).map(({ name, summary }) => `${name} ${summary}`).join() &&
      rows.length === above.listed.length;
  return isSame || repeatsHelpAbove(help, lines, above.parent, program);
}

/** Moves `apps:create` from the list of `apps` to the list that has `apps`. Gives whether `apps` is only a topic. */
function liftSiblings(visit: Visit, parent: Visit): boolean {
  const prefix = `${visit.command.path.at(-1)}:`;
  const siblings = visit.listed.filter(({ name }) => name.startsWith(prefix));
  visit.listed = visit.listed.filter((row) => !siblings.includes(row));
  parent.listed.push(...siblings.filter((row) => !parent.listed.some(({ name }) => name === row.name)));
  return siblings.length > 0 && !visit.listed.length && visit.help.includes(`${prefix}COMMAND`);
}

/** All that is known of a command that gave no help is its row in the list. */
function commandFromRow(row: ListedCommand, place: CommandPlace, reason: string): FoundCommand {
  const readAs = (words: string) => readHelp(checkedLines(`Usage: ${place.program} ${words}`), place);
  const reading = readAs(`${place.path.join(" ")} ${row.arguments.replace("[options]", "").trim() || "[<args>...]"}`);
  reading.intro = [{ kind: "text", text: row.summary }];
  reading.notes.push({ message: `has only what the list of commands shows, and no options: ${reason}` });
  return { path: [...place.path], summary: "", aliases: [], reading, children: [] };
}

function unlessFaulty<T>(read: () => T): T | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageSyntaxError) return reasonOf(error);
    throw error;
  }
}
