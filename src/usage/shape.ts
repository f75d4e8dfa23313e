import type { Element } from "./grammar.ts";

type Shaped = Pick<Element, "placeholder" | "optionalValue" | "negatable" | "repeatable" | "wordCount">;

/** Two declarations can be one option only if this is equal for both. */
export function shapeOf({ placeholder, optionalValue, negatable, repeatable, wordCount }: Shaped): string {
  return `${[placeholder, optionalValue, negatable, repeatable].map(Boolean)} ${wordCount}`;
}
