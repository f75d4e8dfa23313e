// Looks for the paths of `[format: file]` and `[format: directory]` on the disk.
import { kindOfPath, type PathKind } from "../../host/path_kind.ts";
import { convertItem } from "../../match/convert.ts";
import { type Fault, fault } from "../../match/fault.ts";
import { labelOf } from "../../match/label.ts";
import type { Match } from "../../match/match.ts";
import { givenWords, type Origins } from "../../match/sources/origins.ts";
import { itemsOf } from "../../match/values.ts";
import { normalize, startsAtHome } from "../../text/paths.ts";
import { quote } from "../../text/quote.ts";
import { mustExist } from "../../usage/allowed.ts";
import type { Element, Pattern } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import { type InputError, inputError } from "../api/errors.ts";
import type { Call } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { usageOfCall } from "./usage_of_call.ts";

/** The error for the first path of a call that does not exist, or is of the wrong kind. */
export function checkPaths(run: RunState, call: Call): InputError | undefined {
  for (const each of call.matches) {
    for (const element of elementsInUse(each.fit.line.pattern, each)) {
      const found = pathFault(run, element, each);
      if (!found) continue;
      // Neither the usage line nor the help is of use to someone who has to mend a config file.
      if (each.fallbacks.get(element)?.kind === "config") return inputError(found, "");
      return { ...inputError(found, ""), ...usageOfCall(run, call) };
    }
  }
  return undefined;
}

/** In `[--stdin | --file=<f>]`, the default of `--file` need not exist if `--stdin` was chosen. */
function elementsInUse(pattern: Pattern, match: Match): Set<Element> {
  if ("element" in pattern) return new Set([pattern.element]);
  const isChosen = (child: Pattern) => [...occurrences(child).keys()].some((element) => givenWords(element, match));
  const chosen = pattern.type === "Either" ? pattern.children.filter(isChosen) : [];
  return new Set((chosen.length ? chosen : pattern.children).flatMap((child) => [...elementsInUse(child, match)]));
}

export function pathFault(run: RunState, element: Element, origins: Origins): Fault | undefined {
  const { format, secret } = element;
  if (!mustExist(element)) return undefined;
  const standIns = kindsOfStandIns(Object.keys(run.replaced.files ?? {}));
  for (const item of new Set(itemsOf(element, origins))) {
    if (typeof item !== "string" || item === "-" && format === "file") continue;
    const path = convertItem(element, item, run.env) as string;
    // Without the permission to read `HOME`, there is no telling where `~` leads.
    if (startsAtHome(path)) continue;
    const kind = standIns.get(normalize(`${path}/`)) ?? kindOfPath(path);
    if (!kind || kind === format) continue;
    const problem = `${secret ? "it" : quote(item)} ${kind === "missing" ? "does not exist" : `is a ${kind}`}`;
    const message = `${labelOf(element, origins)} must be a ${format}, but ${problem}`;
    return fault("invalid-path", message, secret ? undefined : item);
  }
  return undefined;
}

/** The files that a test has given, and the directories that hold them. Each key ends in a slash. */
function kindsOfStandIns(files: readonly string[]): Map<string, PathKind> {
  const kinds = new Map<string, PathKind>();
  for (const file of files.map(normalize)) {
    for (const { index } of file.matchAll(/\//g)) kinds.set(file.slice(0, index + 1), "directory");
    kinds.set(`${file}/`, "file");
  }
  return kinds;
}
