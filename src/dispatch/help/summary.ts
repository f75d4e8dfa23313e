import { splitAtSpaces } from "../../text/words.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { isLazy } from "../routing/route.ts";
import type { RouteEntry } from "../routing/table.ts";

export function summaryOf(entry: RouteEntry): string {
  const { meta, loaded } = entry;
  const summary = meta.summary ?? (isLazy(entry) ? "" : firstParagraph(loaded!.grammar));
  return oneLine(meta.deprecated ? `${summary} (deprecated)` : summary);
}

export function firstParagraph({ intro }: Pick<Grammar, "intro">): string {
  return oneLine(intro.join("\n").trim().split("\n\n", 1)[0]!);
}

function oneLine(text: string): string {
  return splitAtSpaces(text.replaceAll("\n", " ")).join(" ");
}
