import type { PluginRun } from "../../../lib/plugin.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Person } from "./question.ts";

type Script = NonNullable<PluginRun["replaced"]["answers"]>;

/** What each run has not used yet. */
const unused = new WeakMap<PluginRun, Script[number][]>();

/** Stands for the person with a run's `answers`. */
export function scriptedPerson(run: PluginRun, script: Script): Person | undefined {
  const answers = unused.get(run) ?? [...script];
  unused.set(run, answers);
  if (!answers.length) return undefined;
  return {
    ask({ tuple }) {
      const answer = answers.shift();
      // As in a variable, spaces divide the words of a tuple.
      if (tuple && typeof answer === "string") return Promise.resolve(splitAtSpaces(answer));
      return Promise.resolve(answer === "" ? [] : typeof answer === "string" ? [answer] : answer);
    },
    tell: (reason) => run.context.stderr.write(`${run.router.settings.name}: ${reason}\n`),
  };
}
