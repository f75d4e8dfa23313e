import { show } from "../../text/quote.ts";
import type { Edit, Fix } from "./finding.ts";
import type { Span } from "./spans.ts";

export function replace({ line, column, end }: Span, text: string): Edit {
  return { from: { line, column }, to: end, text };
}

/** A fix that the author has to confirm. */
export function offer(title: string, ...edits: Edit[]): Fix {
  return { title, edits, isCertain: false };
}

/** The fix that puts `text` in place of a span. */
export function rewrite(span: Span, text: string, isCertain = false): Fix {
  return { title: `Write ${show(text)}`, edits: [replace(span, text)], isCertain };
}
