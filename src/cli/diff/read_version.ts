import type { ToolDescription } from "../../dispatch/api/description.ts";
import { messageOf } from "../../dispatch/api/errors.ts";
import type { App } from "../../dispatch/routing/app.ts";
import { entriesBelow } from "../../dispatch/routing/below.ts";
import { opensWith } from "../../dispatch/routing/paths.ts";
import { appOf } from "../../dispatch/routing/read_app.ts";
import { describeEntries } from "../../manual/describe.ts";
import { FileProblem } from "../problems.ts";
import { isModule } from "../source/find_files.ts";
import { routerIn } from "../source/router_source.ts";
import { readText } from "../source/text_file.ts";
import { grammarOf } from "../source/usage_source.ts";
import { appOfDescription, appOfGrammar } from "./version.ts";

export function isUsageFile(file: string): boolean {
  return !isModule(file) && !readText(file).trimStart().startsWith("{") && !file.endsWith(".json");
}

/** A usage file, a JSON description or an entry module. Of an entry's hidden commands, it has those of `older`. */
export async function readVersion(file: string, older?: App): Promise<App> {
  if (isUsageFile(file)) return appOfGrammar(grammarOf({ text: readText(file), locate: (at) => at }));
  if (!isModule(file)) return fromJson(readText(file));
  const app = appOf((await routerIn(file)).settings);
  const visible = entriesBelow(app.table, "").filter(({ meta }) => !meta.hidden);
  const oldPaths = older?.table.entries.flatMap(({ paths }) => paths) ?? [];
  const entries = app.table.entries.filter((entry) =>
    visible.includes(entry) ||
    entry.paths.some((path) => oldPaths.some((old) => entry.isGroup ? opensWith(old, path) : old === path))
  );
  try {
    return appOfDescription(await describeEntries(app, entries));
  } catch (error) {
    throw new FileProblem(messageOf(error));
  }
}

function fromJson(text: string): App {
  let tool: ToolDescription | null;
  try {
    tool = JSON.parse(text);
  } catch (error) {
    throw new FileProblem(`is not valid JSON: ${messageOf(error)}`);
  }
  const notOurs = new FileProblem('is not a description as "docroute manual --format=json" writes it');
  if (typeof tool?.format !== "number") throw notOurs;
  try {
    return appOfDescription(tool);
  } catch (error) {
    // Anything that is missing from the file shows as a `TypeError`.
    throw error instanceof TypeError ? notOurs : new FileProblem(messageOf(error));
  }
}
