// Decides whom to ask, if anybody.
import { type Answer, type Missing, type PluginRun, spellOut } from "../../../lib/plugin.ts";
import { shellLine } from "../../text/shell_word.ts";
import { beforeAsking } from "../before_asking.ts";
import { interview } from "./interview.ts";
import type { Person } from "./question.ts";
import { scriptedPerson } from "./script.ts";

export async function supply(missing: Missing, run: PluginRun): Promise<Answer | undefined> {
  if (missing.globals.noInput || run.context.env.CI) return undefined;
  const person = await personFor(run);
  if (!person) return undefined;
  await beforeAsking.get(run)?.(missing);
  return interview(person, missing);
}

async function personFor(run: PluginRun): Promise<Person | undefined> {
  const { replaced, context: { stdin, stderr } } = run;
  if (replaced.answers) return scriptedPerson(run, replaced.answers);
  if (replaced.stdin || replaced.stdout || replaced.stderr) return undefined;
  // Questions are drawn on standard error, so standard output may go anywhere.
  if (!stdin.isTerminal || !stderr.isTerminal) return undefined;
  return (await import("./terminal.ts")).personAtTerminal(run);
}

export function printWholeLine(run: PluginRun): void {
  // Another copy of docroute may have made the router, and then the call is unknown here.
  const words = spellOut(run);
  if (words) run.context.stderr.write(`$ ${shellLine(run.router.settings.name, words)}\n`);
}
