import type { Io } from "../../host/io.ts";
import { wantsColour } from "../../text/colour.ts";
import type { Theme } from "../api/theme.ts";

/** How to write to one stream. */
export interface Style {
  paint(role: keyof Theme, text: string): string;
  width: number;
  /** Only at a terminal is an author's text wrapped. */
  isTerminal: boolean;
}

/** How to lay out each part of an error. */
export type ErrorLayout = Record<"message" | "usage" | "hint", (text: string) => string>;

const [BOLD, DIM, RED, GREEN, YELLOW, CYAN] = [1, 2, 31, 32, 33, 36];
const CODES = {
  heading: BOLD,
  command: CYAN,
  program: BOLD,
  option: GREEN,
  placeholder: YELLOW,
  tag: DIM,
  error: RED,
  warning: YELLOW,
};

export const PLAIN: Style = { paint: (_, text) => text, width: 80, isTerminal: false };

export function styleFor(terminalWidth: number | undefined, env: Io["env"], theme: Theme = {}): Style {
  const isColoured = wantsColour(terminalWidth !== undefined, env);
  return {
    paint: isColoured ? (role, text) => theme[role]?.(text) ?? `\x1b[${CODES[role]}m${text}\x1b[0m` : PLAIN.paint,
    width: terminalWidth || PLAIN.width,
    isTerminal: terminalWidth !== undefined,
  };
}
