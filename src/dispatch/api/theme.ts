/**
 * The colours of help and errors, for a router's `theme`. Each member is a function from plain text to styled text,
 * such as those of `@std/fmt/colors`. A member that you leave out keeps its default. The functions are not called when
 * colour is off, as it is in a pipe.
 *
 * @example
 * ```ts
 * import { createRouter, type Theme } from "docroute";
 *
 * const magenta = (text: string) => `\x1b[35m${text}\x1b[0m`;
 * const theme: Theme = { heading: magenta, tag: (text) => text };
 *
 * export const router = createRouter({ name: "tool", commands: [], theme });
 * ```
 */
export interface Theme {
  /** Styles a heading, such as `Usage:` or `Commands:`. Default: bold. */
  heading?: (text: string) => string;
  /** Styles a command's name in a list of commands. Default: cyan. */
  command?: (text: string) => string;
  /** Styles the tool's name in a usage line or an example. Default: bold. */
  program?: (text: string) => string;
  /** Styles an option, such as `--speed` or `-s`. Default: green. */
  option?: (text: string) => string;
  /** Styles an argument or a placeholder, such as `<file>` or `FILE`. Default: yellow. */
  placeholder?: (text: string) => string;
  /** Styles a tag, such as `[default: 10]`. Default: dim. */
  tag?: (text: string) => string;
  /** Styles the tool's name in front of an error. Default: red. */
  error?: (text: string) => string;
  /** Styles the tool's name in front of a warning. Default: yellow. */
  warning?: (text: string) => string;
}
