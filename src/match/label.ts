import { escapeControls, show } from "../text/quote.ts";
import type { Element } from "../usage/grammar.ts";
import type { FallbackEntry } from "./sources/fallback_value.ts";
import type { Origins } from "./sources/origins.ts";

/** Names an element as the user would know it: by the spelling that was typed, or with the source of its value. */
export function labelOf(element: Element, { typed, fallbacks }: Origins): string {
  const given = typed.get(element);
  if (given) return show(given.spelling);
  const fallback = fallbacks.get(element);
  if (fallback?.from) return labelOfFallback([element, fallback]);
  return show(element.name) + (element.default === undefined ? "" : " (from its default)");
}

/** `--to (from ship.toml, key deploy.to)` */
export function labelOfFallback([{ name }, { from, key }]: FallbackEntry): string {
  return `${show(name)} (from ${escapeControls(from)}${key ? `, key ${show(key)}` : ""})`;
}
