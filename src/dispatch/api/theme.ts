/** How help and errors are coloured. Any `(text) => string` serves, such as those of `@std/fmt/colors`. */
export interface Theme {
  /** `Usage:`, `Commands:` and their like. */
  heading?: (text: string) => string;
  /** A command's name, in a list or a usage line. */
  command?: (text: string) => string;
  /** The tool's name in a usage line or an example. */
  program?: (text: string) => string;
  /** `--speed` and `-s`. */
  option?: (text: string) => string;
  /** `<file>` and `FILE`. */
  placeholder?: (text: string) => string;
  /** `[default: 10]` and its like. */
  tag?: (text: string) => string;
  /** The tool's name in front of an error. */
  error?: (text: string) => string;
  /** The tool's name in front of a warning. */
  warning?: (text: string) => string;
}
