// Finds command lines that worked in one version of a tool and do something else in the next.
import type { App } from "../../dispatch/routing/app.ts";
import { opensWith } from "../../dispatch/routing/paths.ts";
import type { RouteEntry } from "../../dispatch/routing/table.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { additionsBetween } from "./additions.ts";
import { type Change, changesBetween } from "./change.ts";
import { type Outcome, outcomeOf, type Trial } from "./outcome.ts";
import { inheritedOf, linesOf, trialsFor, usesIn } from "./trials.ts";

/** A command line that has been run through both versions, and what it does now. */
export interface Finding extends Trial, Pick<Change, "kind" | "message"> {}

export interface Difference {
  breaks: Finding[];
  /** Abbreviations that no longer do what they did. */
  warnings: Finding[];
  additions: string[];
}

/** Findings by their cause, for each the shortest line. */
type Findings = Map<string, Finding>;

export async function diff(older: App, newer: App): Promise<Difference> {
  const breaks: Findings = new Map();
  const warnings: Findings = new Map();
  // A line of the newer version may have worked before too, with another meaning.
  for (const [app, other] of [[older, newer], [newer, older]] as const) {
    for (const entry of app.table.entries.filter(({ isGroup }) => !isGroup)) {
      const isMisread = new Map<string, boolean>();
      for (const { base, ...trial } of trialsFor(app, entry, elementsAround(entry, other))) {
        const key = JSON.stringify(trial);
        // A variable that is new was set by no script, and a spelling that is new was at most an abbreviation.
        const isFair = app === older || !trial.env && trial.words.every((word) => isKnownTo(older, word));
        const isNews = !isMisread.has(key) && !isMisread.get(JSON.stringify({ words: base }));
        if (isFair && isNews) isMisread.set(key, await note(breaks, older, newer, trial));
      }
    }
  }
  if (older.settings.abbreviations !== false) {
    await checkPrefixes(newer.settings.abbreviations === false ? breaks : warnings, older, newer);
  }
  return { breaks: [...breaks.values()], warnings: [...warnings.values()], additions: additionsBetween(older, newer) };
}

/** Notes what a line does now, if that has changed. Says whether its words are now read otherwise. */
async function note(findings: Findings, older: App, newer: App, trial: Trial, cause?: string): Promise<boolean> {
  const before = await outcomeOf(older, trial);
  if (before.kind === "refused") return false;
  const changes = changesBetween(before, await outcomeOf(newer, trial), newer);
  for (const change of changes) {
    const key = cause ?? `${placeOf(change, before)}\n${change.cause}`;
    const isShorter = trial.words.length < (findings.get(key)?.words.length ?? Infinity);
    if (isShorter) findings.set(key, { ...trial, kind: change.kind, message: change.message });
  }
  return changes.some(({ kind }) => kind !== "value");
}

/** What befalls an inherited option, or a whole command, is told once and not for each command or line. */
function placeOf({ cause, subject }: Change, before: Outcome): string {
  if (before.kind !== "call" || cause.startsWith("unknown-command")) return "";
  const { own, inherited } = before.line;
  const owner = [own, ...inherited].find(({ usage }) =>
    usage.grammar.elements.some(({ name, spellings }) => name === subject || spellings.includes(subject!))
  );
  return (owner ?? own).usage.grammar.lines[0]!.source;
}

/** The elements of the other version that a line of `entry` can run into. */
function elementsAround(entry: RouteEntry, other: App): Element[] {
  const isNear = (path: string) => entry.names.some((name) => opensWith(path, name) || opensWith(name, path));
  const near = other.table.entries.filter(({ paths }) => paths.some(isNear));
  const aliasWords = near.flatMap(({ meta }) => meta.aliases ?? []).flatMap(splitAtSpaces);
  const hasHelpWord = other.table.entries.some(({ names }) => names.some(Boolean));
  return [
    ...[...near.map(({ loaded }) => loaded!), ...inheritedOf(other, entry)].flatMap(({ grammar }) => grammar.elements),
    ...[...aliasWords, ...near.flatMap(({ names }) => names.flatMap(splitAtSpaces)), ...hasHelpWord ? ["help"] : []]
      .map((name): Element => ({ kind: "command", name, spellings: [], line: 1, column: 1 })),
  ];
}

const spellingsByApp = new WeakMap<App, Set<string>>();

function isKnownTo(app: App, word: string): boolean {
  if (!word.startsWith("--") || word === "--") return true;
  if (!spellingsByApp.has(app)) {
    const usages = [...app.globals, ...app.table.entries.map(({ loaded }) => loaded!)];
    spellingsByApp.set(
      app,
      new Set(usages.flatMap(({ grammar }) => grammar.elements.flatMap((each) => each.spellings))),
    );
  }
  return spellingsByApp.get(app)!.has(word.split("=", 1)[0]!);
}

/** For each long option that still works, the longest of its prefixes that does not. */
async function checkPrefixes(findings: Findings, older: App, newer: App): Promise<void> {
  const areOff = newer.settings.abbreviations === false;
  for (const entry of older.table.entries.filter(({ isGroup }) => !isGroup)) {
    for (const { element: { name }, pieces, place } of usesIn(older, entry, linesOf(older, entry))) {
      if (!name.startsWith("--") || await note(new Map(), older, newer, { words: pieces.flat() })) continue;
      for (let end = name.length - 1; end > "--".length; end--) {
        const words = pieces.with(place, [name.slice(0, end) + pieces[place]![0]!.slice(name.length)]).flat();
        // A changed value is not the prefix's doing.
        if (!await note(new Map(), older, newer, { words })) continue;
        await note(findings, older, newer, { words }, areOff ? "abbreviations" : undefined);
        break;
      }
    }
  }
}
