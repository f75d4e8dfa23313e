import type { Io } from "../host/io.ts";

/** How help and errors are coloured. Any `(text) => string` serves, such as those of `@std/fmt/colors`. */
export interface Theme {
  /** `Usage:`, `Commands:` and their like. */
  heading?: (text: string) => string;
  /** A command's name in a list. */
  command?: (text: string) => string;
  /** The tool's name in front of an error. */
  error?: (text: string) => string;
  /** The tool's name in front of a warning. */
  warning?: (text: string) => string;
}

/** How to write to one stream. */
export interface Style {
  paint(role: keyof Theme, text: string): string;
  width: number;
}

const CODES = { heading: 1, command: 36, error: 31, warning: 33 };

export const PLAIN: Style = { paint: (_, text) => text, width: 80 };

/** `FORCE_COLOR` decides if it is set, then `NO_COLOR`, then whether the stream is a terminal. */
export function styleFor(terminalWidth: number | undefined, env: Io["env"], theme: Theme = {}): Style {
  const forced = env.FORCE_COLOR;
  const isColoured = forced
    ? forced !== "0" && forced !== "false"
    : terminalWidth !== undefined && !env.NO_COLOR && env.TERM !== "dumb";
  return {
    paint: isColoured ? (role, text) => theme[role]?.(text) ?? `\x1b[${CODES[role]}m${text}\x1b[0m` : PLAIN.paint,
    width: terminalWidth || PLAIN.width,
  };
}
