import type { Completer } from "../../api/command.ts";
import type { BaseContext } from "../../api/context.ts";
import type { Element } from "../../../usage/grammar.ts";

/**
 * A word that may be typed next.
 * @internal
 */
export interface Suggestion {
  /** The whole word. */
  value: string;
  /** What it means. */
  description?: string;
}

/** What Tab may insert. */
export interface Offer {
  /** The words that fit, in order. */
  suggestions: Suggestion[];
  /** The shell should add these from the file system. */
  paths?: "files" | "folders";
  /** A value may come here, even if none can be suggested. */
  awaitsWord?: boolean;
}

/** What an argument or an option may have as its value. `context` is missing if the global options are faulty. */
export async function offerValues(
  element: Element,
  word: string,
  completer?: Completer<never>,
  context?: BaseContext,
): Promise<Offer> {
  if (!completer) {
    const { choices, type, placeholder = "" } = element;
    return {
      suggestions: choices?.map((value) => ({ value })) ?? [],
      paths: choices || type ? undefined : pathsFor(placeholder),
    };
  }
  try {
    const found = context ? [...await completer(word, context as BaseContext<never>)] : [];
    const suggestions = found.map((each) => typeof each === "string" ? { value: each } : each);
    return { suggestions: suggestions.filter(({ value }) => typeof value === "string") };
  } catch {
    // The user is in the middle of typing, so there is nowhere to report this.
    return { suggestions: [] };
  }
}

/** `<input-file>` and `PATH` → files; `<outDir>` → folders; `<profile>` → neither. */
function pathsFor(placeholder: string): Offer["paths"] {
  const words = placeholder.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]+/);
  if (words.some((word) => /^(dirs?|director(y|ies)|folders?)$/.test(word))) return "folders";
  return words.some((word) => /^(file|path|filename|filepath)s?$/.test(word)) ? "files" : undefined;
}

/** Joins offers, and keeps each suggestion that starts with `word` once. */
export function merge(offers: readonly Offer[], word: string): Offer {
  const byValue = new Map<string, Suggestion>();
  for (const suggestion of offers.flatMap((offer) => offer.suggestions)) {
    const { value } = suggestion;
    if (value && value.startsWith(word) && !byValue.get(value)?.description) byValue.set(value, suggestion);
  }
  const paths = offers.map((offer) => offer.paths);
  return {
    suggestions: [...byValue.values()].sort((a, b) => a.value < b.value ? -1 : 1),
    paths: paths.includes("files") ? "files" : paths.find(Boolean),
    awaitsWord: offers.some((offer) => offer.awaitsWord),
  };
}
