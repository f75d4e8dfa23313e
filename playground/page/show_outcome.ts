import { shellLine } from "../../src/text/shell_word.ts";
import type { Matched, Run, Trial } from "../engine/trial.ts";
import { announce, byId, element, legible, listItems } from "./dom.ts";
import { markMatch } from "./editor.ts";

const MOST_VALUES = 300;
/** In a longer list the values that were given come first, as they would be out of sight. */
const MOST_IN_ORDER = 16;
const LONGEST_VALUE = 1_000;

export function showOutcome(outcome: Trial["outcome"]): void {
  const run = outcome.kind === "run" ? outcome : undefined;
  announce(byId("outcome-status"), ...summaryOf(outcome));
  markMatch(run?.matched?.span);
  byId("terminal").hidden = !run?.printed;
  byId("echo").textContent = run ? legible(echoOf(run), LONGEST_VALUE) : "";
  byId("printed").textContent = legible(run?.printed ?? "");
  byId("match").hidden = !run?.matched;
  if (run?.matched) showMatch(run.matched);
}

export function showOutcomeFailure(message: string): void {
  showOutcome({ kind: "no-text" });
  announce(byId("outcome-status"), `The command line could not be tried: ${message}`, "error");
}

function summaryOf(outcome: Trial["outcome"]): [text: string, tone?: string] {
  switch (outcome.kind) {
    case "no-text":
      return ['Write a usage text, such as "Usage: greet <name>", or pick an example.'];
    case "faulty-text":
      return ["The usage text cannot be read. Its findings say where.", "error"];
    case "open-quote":
      return [`The quote ${outcome.quote} is still open, so a shell would wait for more.`, "note"];
    case "run":
      if (outcome.matched) return [`Matches line ${outcome.matched.span[0]}.`, "good"];
      if (outcome.code) return [`Refused, with exit code ${outcome.code}.`, "error"];
      return ["Answered without calling the handler.", "good"];
  }
}

/** The command line as it was understood, with the program's name whether or not that was typed. */
function echoOf({ env, program, argv }: Run): string {
  return `$ ${shellLine(program, argv, env)}`;
}

function showMatch({ usageLine, args, dictionary }: Matched): void {
  byId("usage-line").textContent = legible(usageLine, LONGEST_VALUE);
  showValues(byId("args"), args);
  showValues(byId("dictionary"), dictionary);
}

function showValues(list: HTMLElement, values: Record<string, unknown>): void {
  const entries = Object.entries(values);
  if (entries.length > MOST_IN_ORDER) entries.sort(([, a], [, b]) => Number(isBlank(a)) - Number(isBlank(b)));
  const items = listItems(entries, MOST_VALUES, ([key, value]) => {
    const tone = isBlank(value) ? "quiet" : "given";
    const [name, code] = [key, codeOf(value)].map((text) => legible(text, LONGEST_VALUE));
    return [element("span", `key ${tone}`, name!), " ", element("span", `value ${tone}`, code!)];
  });
  list.replaceChildren(...items.length ? items : [element("li", "quiet", "none")]);
}

function isBlank(value: unknown): boolean {
  if (value === undefined || value === null || value === false) return true;
  return typeof value === "object" && !Object.keys(value).length;
}

function codeOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(codeOf).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value) ?? "undefined";
  const pairs = Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${codeOf(each)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}
