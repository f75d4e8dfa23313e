import type { Position } from "../../usage/grammar.ts";

/** Something that a text allows, but that its author can hardly have meant. */
export interface Finding {
  at: Position;
  message: string;
}
