/**
 * One word that Tab can insert.
 * @internal
 */
export interface Suggestion {
  /** The whole word, without quotes. */
  value: string;
  /** A short explanation of the word. */
  description?: string;
  /** `false` if the user is expected to continue the word, so that no space should follow it. */
  space?: boolean;
}

/**
 * Everything that Tab could insert at one place in a command line, as {@link completeWord} returns it.
 *
 * @example
 * ```ts
 * import type { Offer } from "docroute/plugin";
 *
 * export function menuFor({ suggestions, paths }: Offer): string[] {
 *   const words = suggestions.map(({ value }) => value);
 *   return paths ? [...words, `(or choose from the ${paths})`] : words;
 * }
 * ```
 */
export interface Offer {
  /** The words that fit, sorted. */
  suggestions: Suggestion[];
  /** Present if the paths of files, or of folders, fit as well. The caller must look them up in the file system. */
  paths?: "files" | "folders";
  /**
   * The part of the word that comes before the value, such as `--out=` or `a,`. Each suggestion already starts with it.
   * The caller must put it in front of a path.
   */
  prefix?: string;
  /** Whether the word may be an argument or an option's value. It can be `true` even if `suggestions` is empty. */
  awaitsWord?: boolean;
}

/** Joins offers, and keeps each suggestion that starts with `word` once. */
export function merge(offers: readonly Offer[], word: string): Offer {
  const byValue = new Map<string, Suggestion>();
  for (const suggestion of offers.flatMap((offer) => offer.suggestions)) {
    const { value } = suggestion;
    if (value && value.startsWith(word) && !byValue.get(value)?.description) byValue.set(value, suggestion);
  }
  const widest = offers.find(({ paths }) => paths === "files") ?? offers.find(({ paths }) => paths);
  return {
    suggestions: [...byValue.values()].sort((a, b) => a.value < b.value ? -1 : 1),
    paths: widest?.paths,
    prefix: (widest ?? offers.find(({ prefix }) => prefix))?.prefix,
    awaitsWord: offers.some((offer) => offer.awaitsWord),
  };
}

/** Makes an offer for the end of a word into one for the whole word, which starts with `start`. */
export function withPrefix(offer: Offer, start: string | undefined): Offer {
  if (!start) return offer;
  const suggestions = offer.suggestions.map((each) => ({ ...each, value: start + each.value }));
  return { ...offer, suggestions, prefix: start + (offer.prefix ?? "") };
}

/** `--out=a` → `--out=` */
export function optionPrefixOf(word: string): string | undefined {
  return /^-[^=]*=/.exec(word)?.[0];
}
