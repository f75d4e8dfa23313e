// Prepares the short path from an app. `docroute build` does this for every path ahead of time.
import { REQUESTS } from "../../match/argv.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Target } from "../context/call.ts";
import type { App } from "../routing/app.ts";
import { readingFor } from "../routing/command_line.ts";
import { loadCandidate } from "../routing/load.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import { type Candidate, followWords } from "../routing/route.ts";
import { type Texts, textsFor } from "../routing/texts.ts";
import type { DirectRoute, Prepared } from "./prepared.ts";

export function preparedFrom(app: App): Prepared {
  return {
    // The router has a meaning of its own for `help`.
    hasPath: (path) => app.table.byPath.has(path) || path === "help",
    routeAt(path) {
      const candidate = firstCandidateAt(app, path);
      if (!candidate) return undefined;
      const isLoaded = candidate.entry.loaded && candidate.groups.every(({ entry }) => entry.loaded);
      return isLoaded ? routeOf(app, candidate) : loadCandidate(candidate).then(() => routeOf(app, candidate));
    },
    app: () => app,
  };
}

/** The command that the general path would try first, if it is one of the author's and has all the words of `path`. */
export function firstCandidateAt({ table, plugins }: App, path: string): Candidate | undefined {
  const typed = splitAtSpaces(path);
  const candidate = followWords(table, typed).candidates[0];
  if (candidate?.typed.length !== typed.length || candidate.entry.isBuiltIn) return undefined;
  // The default command's arguments may name an external command.
  if (!candidate.words.length && plugins.some(({ name }) => name === "external")) return undefined;
  // After an alias, further words may lead on from the name that it stands for.
  const name = candidate.words.join(" ");
  const leadsOn = name !== path && [...table.byPath.keys()].some((other) => other.startsWith(name && `${name} `));
  return leadsOn ? undefined : candidate;
}

/** The candidate and its groups must have been loaded. */
export function routeOf(app: App, candidate: Candidate): DirectRoute | undefined {
  const texts = textsFor(app, candidate.groups, candidate);
  if (hasConfusableOption(texts)) return undefined;
  const reading = readingFor(app, candidate.groups, candidate, texts);
  return { ...targetOf(candidate, [...texts.inherited, texts.own!], texts.shared), reading };
}

export function targetOf({ entry, groups, words }: Candidate, texts: ParsedUsage[], shared: SharedOptions): Target {
  const entries = groups.map((group) => group.entry);
  const deprecated = [entry, ...entries].map(({ meta, loaded }) => meta.deprecated ?? loaded!.command.deprecated).find(
    Boolean,
  );
  return { words, modules: [...entries, entry].map(({ loaded }) => loaded!.command), texts, shared, deprecated };
}

/** Before the command is named, the general path takes its `--verb` for an abbreviation of a global `--verbose`. */
function hasConfusableOption({ own, inherited }: Texts): boolean {
  const outer = REQUESTS.concat(inherited.flatMap(spellingsIn));
  const isPrefix = (spelling: string) => spelling[1] === "-" && outer.some((other) => other.startsWith(spelling));
  return spellingsIn(own!).some((spelling) => !outer.includes(spelling) && isPrefix(spelling));
}

function spellingsIn({ grammar }: ParsedUsage): string[] {
  return grammar.elements.flatMap(({ spellings }) => spellings);
}
