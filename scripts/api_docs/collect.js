// Gathers what the page lists: the exports of each entry point, and then the other types that those mention.
import { pathToFileURL } from "node:url";
import { describe } from "./describe.js";
import { moduleAt } from "./symbols.js";

const RANKS = { function: 0, class: 1, variable: 2, interface: 3, typeAlias: 3 };

/** Not `localeCompare`, whose order depends on the machine. */
const byName = (a, b) => a.name < b.name ? -1 : 1;

/** `deno doc` also lists an inner type that an export of the same file mentions. */
const isExport = ({ declarations }) => declarations[0].declarationKind === "export";

/** `exports` is that of deno.json. */
export function collect(exports) {
  const entries = Object.entries(exports).map(([path, file]) => {
    const { jsDoc, symbols } = moduleAt(pathToFileURL(file).href);
    const items = symbols.filter(isExport).sort((a, b) => RANKS[a.kind] - RANKS[b.kind] || byName(a, b));
    return { name: `docroute${path.slice(1)}`, jsDoc, items: items.map((symbol) => describe(symbol, true)) };
  }).sort(byName);

  const all = new Map(entries.flatMap(({ items }) => items).map((item) => [item.id, item]));
  const exportCount = all.size;
  // The loop also visits what it adds.
  for (const { mentions } of all.values()) {
    for (const symbol of mentions) if (!all.has(symbol.id)) all.set(symbol.id, describe(symbol, false));
  }
  return { entries, unexported: [...all.values()].slice(exportCount).sort(byName) };
}
