// With no entry module, a text's examples may use commands and options that the text knows nothing of.
import { claimingLines, openingsOf } from "../../dispatch/routing/openings.ts";
import { opensWith } from "../../dispatch/routing/paths.ts";
import type { Fault } from "../../match/fault.ts";
import { appOfGrammar } from "../diff/version.ts";
import type { Finding } from "../lint/finding.ts";
import type { CheckedText } from "../lint/groups.ts";
import { examplesInHelp } from "./find.ts";
import { judge } from "./judge.ts";

/** The code that tells what else a text's tool may have. */
export interface Surroundings {
  /** That of the text's own module, if it stands in one. */
  code: string;
  /** That of each module nearby. */
  neighbours: string[];
}

/** Checks the examples that are surely this text's own. `all` are the texts that are checked with it. */
export async function judgeAlone(
  text: CheckedText,
  all: readonly CheckedText[],
  surroundingsOf: (file: string) => Surroundings,
): Promise<Finding[]> {
  const { file, source, grammar, isGroup } = text;
  const examples = examplesInHelp(source.text, grammar.program, true);
  if (!examples.length || isGroup) return [];
  const { code, neighbours } = surroundingsOf(file);
  if (/\b(optionsFirst|passThrough)\b/.test(code)) return [];

  const openingsIn = ({ grammar }: CheckedText) => claimingLines(grammar).flatMap(({ pattern }) => openingsOf(pattern));
  const own = openingsIn(text);
  const others = all.filter((other) => other !== text && other.grammar.program === grammar.program);
  const elsewhere = ["help", ...source.aliases ?? [], ...others.filter(({ isGroup }) => !isGroup).flatMap(openingsIn)];
  const hasRouter = neighbours.some((each) => each.includes("createRouter("));
  const mayInherit = others.some(({ isGroup }) => isGroup) ||
    neighbours.some((each) =>
      each.includes("createRouter(") ? /\b(options|plugins)[,:]/.test(each) : /<command>/.test(each)
    );

  const findings: Finding[] = [];
  for (const example of examples) {
    const typed = example.words.filter((word) => word[0] !== "-").join(" ");
    const longestIn = (paths: string[]) =>
      Math.max(-1, ...paths.filter((path) => opensWith(typed, path)).map(({ length }) => length));
    if (longestIn(elsewhere) >= longestIn(own) && longestIn(elsewhere) >= 0) continue;
    const mayBeAnother = longestIn(own) < 0 || longestIn(own) === 0 && hasRouter;
    const isExcused = ({ code, word, suggestions }: Fault) => {
      if (word === "--version") return true;
      if (code.startsWith("unknown-") && suggestions.length) return false;
      return mayBeAnother && code !== "missing-command" || mayInherit && /^(unknown|inapplicable)-option/.test(code);
    };
    findings.push(...await judge(appOfGrammar(grammar), example, isExcused));
  }
  return findings;
}
