// What a router that has a text as its one command makes of a command line.
import type { Plugin } from "../../lib/plugin.ts";
import { invoke } from "../../lib/testing.ts";
import { createRouter, type Router } from "../../mod.ts";
import { type MatchReport, reportMatch } from "../../src/cli/match_report.ts";
import { callOf } from "../../src/dispatch/plugin_hooks/plugin_run.ts";
import { grammarIn } from "./read_text.ts";
import { type TabOffer, tabOffer } from "./tab_offer.ts";
import { type Launch, launchOf, splitFinishedLine } from "./typed_line.ts";

export interface Matched extends MatchReport {
  /** The first and the last line of the text that `usageLine` stands on. */
  span: [number, number];
}

export interface Run extends Launch {
  kind: "run";
  program: string;
  code: number;
  /** All that the router printed. */
  printed: string;
  matched?: Matched;
}

export interface Trial {
  outcome: Run | { kind: "no-text" | "faulty-text" } | { kind: "open-quote"; quote: string };
  offer?: TabOffer;
}

export interface TrialQuestion {
  usage: string;
  line: string;
  cursor: number;
}

/** A tool needs one to answer `--version`. */
const VERSION = "1.0.0";

export async function tryLine({ usage, line, cursor }: TrialQuestion): Promise<Trial> {
  if (!usage.trim()) return { outcome: { kind: "no-text" } };
  const program = grammarIn(usage)?.program;
  if (program === undefined) return { outcome: { kind: "faulty-text" } };

  const routerWith = (plugin: Plugin): Router =>
    createRouter({ name: program, version: VERSION, commands: [{ usage, handler() {} }], plugins: [plugin] });
  const { words, quote } = splitFinishedLine(line);
  return {
    outcome: quote ? { kind: "open-quote", quote } : await run(routerWith, program, launchOf(words, program)),
    offer: await tabOffer(routerWith, program, line, cursor),
  };
}

async function run(routerWith: (plugin: Plugin) => Router, program: string, launch: Launch): Promise<Run> {
  let matched: Matched | undefined;
  const router = routerWith({
    name: "playground",
    middleware(_context, next, pluginRun) {
      const { line: { own }, match } = callOf(pluginRun)!;
      const { line, source } = match.fit.line;
      matched = {
        ...reportMatch(own.usage.grammar, match, launch.env),
        span: [line, line + source.split("\n").length - 1],
      };
      return next();
    },
  });
  const { code, stdout, stderr } = await invoke(router, launch.argv, { env: launch.env });
  return { kind: "run", program, ...launch, code, printed: stdout + stderr, matched };
}
