// npm lists its options in brackets, with their values, and describes them further down without.
import { affirm } from "../../usage/negation.ts";
import { inside, splitOutside } from "./brackets.ts";
import type { Entry } from "./entries.ts";
import { type ImportNote, isLong } from "./model.ts";
import { readOptionHead } from "./option_head.ts";

/** Moves what such a list shows into the descriptions, and describes the options that only the list has. */
export function withBracketList(entries: readonly Entry[], notes: ImportNote[]): Entry[] {
  const isListLine = ({ kind, head }: Entry) =>
    kind === "text" && !!head && splitOutside(head, " ").every((word) => inside(word, "[")?.[0] === "-");
  const described = new Map(
    entries.filter(({ kind }) => kind === "option")
      .flatMap((entry) => readOptionHead(entry.head).map(({ spelling }) => [spelling, entry])),
  );
  return entries.flatMap((entry) => {
    if (!isListLine(entry)) return [entry];
    const { line } = entry;
    return splitOutside(entry.head, " ").flatMap((bracket) => {
      const heads = headsIn(bracket.slice(1, -1));
      if (heads.length > 1) notes.push({ line, message: `the options of ${bracket} no longer exclude each other` });
      return heads.flatMap((head): Entry[] => {
        const name = readOptionHead(head).at(-1)?.spelling;
        if (!name) return [];
        const own = described.get(name) ?? described.get(affirm(name) ?? "");
        if (!own) return [{ kind: "option", line, head, prose: [""], isListed: true }];
        const isNegation = !described.has(name);
        own.isListed = true;
        own.head = isNegation ? `${own.head}, ${name}` : head;
        // The list shows the side that changes something.
        if (isNegation && heads.length === 1) {
          own.prose = [...own.prose.join("\n").trimEnd().split("\n"), "(default: true)"];
        }
        return [];
      });
    });
  });
}

/** `-w|--workspace <name> [-w|--workspace <name> ...]` → `-w, --workspace <name> ...` */
function headsIn(content: string): string[] {
  const once = content.replace(/ \[-.*\.{3}\]$/, " ...");
  const heads: string[] = [];
  for (const piece of splitOutside(once, "|")) {
    const last = heads.at(-1);
    if (last && piece[0] !== "-") heads[heads.length - 1] = `${last}|${piece}`;
    else if (last && !isLong(last) && /^-\w$/.test(last) && isLong(piece)) {
      heads[heads.length - 1] = `${last}, ${piece}`;
    } else heads.push(piece);
  }
  return heads;
}
