// How an error looks at a terminal. It is loaded only when one is printed.
import { fitText } from "./fit.ts";
import { paintText } from "./paint.ts";
import type { ErrorLayout, Style } from "./style.ts";
import { wrap } from "./wrap.ts";

/** The further lines of a message are indented, so that they do not pass for a hint or another message. */
const MESSAGE_INDENT = 2;

export function errorLayout(programName: string, style: Style): ErrorLayout {
  return {
    message: (text) => style.isTerminal ? wrap(text, MESSAGE_INDENT, style.width, { start: 0 }) : text,
    usage: (text) => fitText(paintText(text, programName, style), style),
    hint: (text) => fitText(text, style),
  };
}
