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
