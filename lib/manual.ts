/**
 * Turns a router into man pages, a Markdown reference or a JSON description.
 *
 * @module
 */
export { describeTool } from "../src/manual/describe.ts";
export type {
  CommandDescription,
  ElementDescription,
  PatternDescription,
  ToolDescription,
} from "../src/dispatch/api/description.ts";
export { toMarkdown } from "../src/manual/markdown.ts";
export { toManPages } from "../src/manual/roff.ts";
