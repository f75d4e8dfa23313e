/**
 * A word that may be typed next.
 * @internal
 */
export interface Suggestion {
  /** The whole word, with no quotes. */
  value: string;
  /** What it means. */
  description?: string;
  /** `false` if the word is to be continued, so no space should follow it. */
  space?: boolean;
}

/** What Tab may insert. */
export interface Offer {
  /** The words that fit, in order. */
  suggestions: Suggestion[];
  /** These fit as well. The caller looks them up in the file system. */
  paths?: "files" | "folders";
  /** What stands before the value in the word, such as `--out=` or `a,`. Each suggestion has it, and a path goes after it. */
  prefix?: string;
  /** A value may come here, even if none can be suggested. */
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
