import type { Listing } from "../../dispatch/api/command.ts";
import { firstParagraph } from "../../dispatch/help/summary.ts";
import { claimingLines, openingsOf } from "../../dispatch/routing/openings.ts";
import { quote } from "../../text/quote.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { FileProblem } from "../problems.ts";
import { isGroup } from "../source/group.ts";
import { bindingsOf } from "../source/module_values.ts";
import { scan } from "../source/scan.ts";
import { dataCode, indent } from "./code.ts";
import { GENERATED_MARK } from "./output.ts";

/** A lazy entry, and the module that it loads, relative to the table. */
export interface TableRow extends Listing {
  name: string;
  group?: true;
  path: string;
}

const LISTING = ["summary", "aliases", "heading", "hidden", "deprecated"] as const;

/** `remote/set_url.ts` is `remote set-url` or `remote set_url`, as its text has it. `remote/mod.ts` is `remote`. */
export function tableRow(path: string, source: string, grammar: Grammar): TableRow {
  const words = path.replace(/\.\w+$/, "").replace(/\/(index|mod)$/, "").split("/");
  const loosely = (route: string) => route.replaceAll("_", "-");
  const names = claimingLines(grammar).map(({ pattern }) =>
    openingsOf(pattern).map((opening) => opening.split(" ", words.length).join(" "))
      .find((name) => loosely(name) === loosely(words.join(" ")))
  );
  const [name] = names;
  if (!name || names.some((other) => other !== name)) {
    throw new FileProblem(`each usage line must open with ${quote(words.join(" "))}, after the program's name`);
  }

  const tokens = scan(source);
  const group = isGroup(tokens, grammar) && { group: true as const };
  const listing = LISTING.flatMap((key) => {
    const binding = bindingsOf(key, tokens).find(({ form, inCommand }) => form === "export" || inCommand);
    if (binding && binding.literal === undefined) {
      throw new FileProblem(`${key} must be a literal to be copied into the table`);
    }
    return binding ? [[key, binding.literal]] : [];
  });
  return { name, summary: firstParagraph(grammar), ...group, ...Object.fromEntries(listing), path };
}

/** The whole of the table's module. */
export function routeTable(entries: readonly TableRow[]): string {
  const rows = entries.map(({ path, ...entry }) => {
    const fields = Object.entries(entry).map(([key, value]) => `${key}: ${dataCode(value)}`);
    return `{ ${fields.join(", ")}, load: () => import(${dataCode(`./${path}`)}) },`;
  });
  return [
    `// ${GENERATED_MARK} from the modules in this folder. Do not edit.`,
    "",
    "// deno-fmt-ignore",
    "/** The lazy commands, for `createRouter`. */",
    "export const commands = [",
    ...indent(rows),
    "];",
    "",
  ].join("\n");
}
