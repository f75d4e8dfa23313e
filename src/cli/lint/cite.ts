import { quote, show } from "../../text/quote.ts";

/** Quotes a piece of the author's text. One that has double quotes of its own gets single ones. */
export function cite(text: string): string {
  return text.includes('"') ? `'${show(text)}'` : quote(text);
}
