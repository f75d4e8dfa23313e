// Draws questions with @clack/prompts.
import type { PluginRun } from "../../../lib/plugin.ts";
import { CliError } from "../../../mod.ts";
import { SIGNAL_CODES } from "../../host/runtime.ts";
import { endBy, lendTerminal, mayLendTerminal, openScreen, type Streams } from "../../host/terminal.ts";
import { escapeControls } from "../../text/quote.ts";
import { PasteFilter } from "./paste.ts";
import type { Person, Question } from "./question.ts";
import { askForTuples } from "./tuples.ts";

type Clack = typeof import("@clack/prompts");

export async function personAtTerminal({ router, context, isMain }: PluginRun): Promise<Person | undefined> {
  if (!mayLendTerminal()) return undefined;
  // A dumb terminal cannot redraw a question, and readline ignores Backspace there.
  const clack = context.env.TERM === "dumb" ? "TERM is dumb" : await loadClack();
  if (typeof clack === "string") {
    context.stderr.write(`${router.settings.name}: cannot ask for what is missing: ${clack}\n`);
    return undefined;
  }
  const tell = (reason: string) => clack.log.error(reason, { output: openScreen() });

  const askOnce = async (question: Question, pastedLines: string[] = []): Promise<string[] | undefined> => {
    const filter = new PasteFilter(question, pastedLines);
    const { result, interruption } = await lendTerminal((streams) => draw(clack, question, streams), filter);
    if (interruption) {
      await endBy(interruption, isMain);
      throw new CliError("", { exitCode: SIGNAL_CODES[interruption.signal] });
    }
    if (filter.refusal) {
      tell(filter.refusal);
      return askOnce(question, pastedLines);
    }
    return typeof result === "symbol" ? undefined : [result].flat().map((word) => filter.reveal(word)).filter(Boolean);
  };

  const askForLines = async (question: Question) => {
    const lines: string[] = [];
    const pastedLines: string[] = [];
    for (let words; (words = await askOnce(lines.length ? { ...question, ...ANOTHER } : question, pastedLines));) {
      if (!words.length) return lines;
      lines.push(...words);
    }
    return undefined;
  };

  return {
    ask(question) {
      if (question.tuple) return askForTuples({ ask: askOnce, tell }, question);
      return question.isList && !question.menu ? askForLines(question) : askOnce(question);
    },
    tell,
  };
}

const ANOTHER = { text: "Another, or an empty line", defaults: undefined };

/** Gives the library, or the reason why it cannot be used. */
async function loadClack(): Promise<Clack | string> {
  // Within `try`, bundlers take the package if it is there, and do without it if not.
  try {
    return await import("@clack/prompts");
  } catch (error) {
    if (/["']@clack\/prompts["']/.test(`${error}`)) return "@clack/prompts is not installed";
    // On Deno 2.0, for example, `node:util` lacks a function that the library imports.
    const [reason = ""] = `${error instanceof Error ? error.message : error}`.split("\n");
    return `@clack/prompts failed to load: ${escapeControls(reason)}`;
  }
}

function draw(
  clack: Clack,
  { text, menu: options, defaults = [], isList, isSecret }: Question,
  streams: Streams,
): Promise<string | string[] | symbol> {
  const common = { ...streams, message: text };
  if (isSecret) return clack.password(common);
  if (!options) return clack.text({ ...common, placeholder: escapeControls(defaults.join(" ")) });
  return isList
    ? clack.multiselect({ ...common, options, initialValues: defaults, required: false })
    : clack.select({ ...common, options, initialValue: defaults[0] });
}
