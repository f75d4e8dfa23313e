// Draws questions with @clack/prompts.
import type { PluginRun } from "../../../lib/plugin.ts";
import { CliError } from "../../../mod.ts";
import { SIGNAL_CODES } from "../../host/runtime.ts";
import { endBy, lendTerminal, mayLendTerminal, openScreen, type Streams } from "../../host/terminal.ts";
import { escapeControls } from "../../text/quote.ts";
import type { Person, Question } from "./question.ts";

type Clack = typeof import("@clack/prompts");

export async function personAtTerminal({ router, context, isMain }: PluginRun): Promise<Person | undefined> {
  if (!mayLendTerminal()) return undefined;
  const clack = await loadClack();
  if (!clack) {
    context.stderr.write(`${router.settings.name}: cannot ask for what is missing: @clack/prompts is not installed\n`);
    return undefined;
  }

  const askOnce = async (question: Question) => {
    const { result, interruption } = await lendTerminal((streams) => draw(clack, question, streams));
    if (interruption) {
      await endBy(interruption, isMain);
      throw new CliError("", { exitCode: SIGNAL_CODES[interruption.signal] });
    }
    return typeof result === "symbol" ? undefined : [result].flat().filter(Boolean);
  };

  const askForLines = async (question: Question) => {
    const lines: string[] = [];
    for (let words; (words = await askOnce(lines.length ? { ...question, ...ANOTHER } : question));) {
      if (!words.length) return lines;
      lines.push(...words);
    }
    return undefined;
  };

  return {
    ask: (question) => question.isList && !question.menu ? askForLines(question) : askOnce(question),
    tell: (reason) => clack.log.error(reason, { output: openScreen() }),
  };
}

const ANOTHER = { text: "Another, or an empty line", defaults: undefined };

async function loadClack(): Promise<Clack | undefined> {
  // Within `try`, bundlers take the package if it is there, and do without it if not.
  try {
    return await import("@clack/prompts");
  } catch (error) {
    if (/["']@clack\/prompts["']/.test(`${error}`)) return undefined;
    throw error;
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
