// All text reaches the page through these, as text nodes. Nothing is ever read as markup.
import { escapeControls } from "../../src/text/quote.ts";

export type Child = Node | string;

/** Laying out more than this would hold the typing up. */
const LONGEST_SHOWN = 20_000;

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  if (className) created.className = className;
  created.append(...children);
  return created;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const created = element("button", className, ...children);
  created.addEventListener("click", onClick);
  return created;
}

/** A screen reader reads a live region out at each change, so one that stays the same is left alone. */
export function announce(region: HTMLElement, text: string, tone = ""): void {
  if (region.textContent !== text) region.textContent = text;
  region.dataset.tone = tone;
}

/** Cuts a long text short, and spells out the characters that would hide or reorder their neighbours. */
export function legible(text: string, longest = LONGEST_SHOWN): string {
  const kept = text.slice(0, longest).replace(/[^\n\t]+/g, escapeControls);
  return text.length > longest ? `${kept}… (${count(text.length - longest, "more character")})` : kept;
}

/** The first `most` items, then how many were left out. */
export function listItems<Item>(items: readonly Item[], most: number, render: (item: Item) => Child[]): HTMLElement[] {
  const shown = items.slice(0, most).map((item) => element("li", "", ...render(item)));
  return items.length > most ? [...shown, element("li", "quiet", `and ${numeral(items.length - most)} more`)] : shown;
}

export function count(amount: number, noun: string): string {
  return `${numeral(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

function numeral(amount: number): string {
  return amount.toLocaleString("en");
}
