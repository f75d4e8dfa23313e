import type { Element } from "../../usage/grammar.ts";
import type { App } from "../routing/app.ts";
import type { GroupStep } from "../routing/route.ts";
import type { LoadedCommand } from "../routing/table.ts";
import { paintMarks } from "./paint.ts";
import type { Row } from "./rows.ts";
import { signatureOf } from "./signature.ts";
import type { Style } from "./style.ts";

/** The options that `texts` inherit and do not describe, the innermost first, each by the spellings that reach it. */
export function inheritedRows(app: App, groups: readonly GroupStep[], texts: LoadedCommand[], style: Style): Row[] {
  const own = texts.flatMap(({ grammar }) => grammar.elements);
  const described = [...own, ...texts.flatMap(({ grammar }) => grammar.unusable)].filter(({ description }) =>
    description !== undefined
  );
  const taken = new Set(own.flatMap((each) => each.description === undefined ? [] : each.spellings));
  const scopes = [
    ...app.globals.map((usage) => ({ heading: "Global options", usage })),
    ...groups.map(({ entry }) => ({ heading: `Options of ${entry.names[0]}`, usage: entry.loaded! })),
  ];
  return scopes.reverse().flatMap(({ heading, usage }) =>
    usage.grammar.elements.flatMap((option: Element) => {
      const spellings = option.spellings.filter((spelling) => !taken.has(spelling));
      if (option.hidden || !spellings.length || described.some(({ name }) => name === option.name)) return [];
      for (const spelling of spellings) taken.add(spelling);
      described.push(option);
      const label = paintMarks(signatureOf({ ...option, spellings }), style, true);
      return { heading, label, text: paintMarks(option.description ?? "", style) };
    })
  );
}
