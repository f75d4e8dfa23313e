// With no entry module, a text's examples may use commands and options that the text knows nothing of.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { claimingLines, openingsOf, opensWith } from "../../dispatch/routing/openings.ts";
import type { Fault } from "../../match/fault.ts";
import { appOfGrammar } from "../diff/version.ts";
import type { Finding } from "../lint/finding.ts";
import type { CheckedText } from "../lint/groups.ts";
import { isModule } from "../source/find_files.ts";
import { readText } from "../source/text_file.ts";
import { examplesInHelp } from "./find.ts";
import { judge } from "./judge.ts";

/** How far below its entry a command is looked for, as in `commands/stack/net/ping.ts`. */
const MOST_LEVELS = 3;

/** Checks the examples that are surely this text's own. `all` are the texts that are checked with it. */
export async function judgeAlone(text: CheckedText, all: readonly CheckedText[]): Promise<Finding[]> {
  const { file, source, grammar, isGroup } = text;
  const examples = examplesInHelp(source.text, grammar.program, true);
  const code = examples.length && isModule(file) ? readText(file) : "";
  if (!examples.length || isGroup || /\b(optionsFirst|passThrough)\b/.test(code)) return [];

  const openingsIn = ({ grammar }: CheckedText) => claimingLines(grammar).flatMap(({ pattern }) => openingsOf(pattern));
  const own = openingsIn(text);
  const others = all.filter((other) => other !== text && other.grammar.program === grammar.program);
  const elsewhere = ["help", ...source.aliases ?? [], ...others.filter(({ isGroup }) => !isGroup).flatMap(openingsIn)];
  const neighbours = modulesAround(file);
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

/** The code of the modules in a file's folder and above it, as far as its project goes. */
function modulesAround(file: string): string[] {
  const modules: string[] = [];
  for (let folder = dirname(resolve(file)), levels = 0; levels <= MOST_LEVELS; folder = dirname(folder), levels++) {
    const names = readdirSync(folder, { withFileTypes: true }).filter((each) => each.isFile() && isModule(each.name));
    modules.push(...names.map(({ name }) => readFileSync(join(folder, name), "utf8")));
    if (["package.json", "deno.json", "deno.jsonc"].some((name) => existsSync(join(folder, name)))) break;
  }
  return modules;
}
