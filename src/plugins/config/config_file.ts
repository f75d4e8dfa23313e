// From a whole file to the tables that are the tool's: its key of a shared file, and its profiles.
import { CliError } from "../../../mod.ts";
import { quote } from "../../text/quote.ts";
import type { ChosenFile } from "./choose.ts";
import { type Table, type Value, valuesAt } from "./tree.ts";

/** A table that holds options and the sections of commands. */
export interface Root {
  table: Table;
  /** The keys that lead to it from the top of its file. */
  prefix: string[];
}

export interface ConfigFile {
  path: string;
  root: Root;
  /** Empty unless the tool has profiles. */
  profiles: Map<string, Root>;
}

/** A file that cannot be used. Whether that is an error depends on the command that runs. */
export interface BrokenFile {
  path: string;
  /** One line that starts with the path. */
  problem: string;
}

export function isBroken(file: ConfigFile | BrokenFile): file is BrokenFile {
  return "problem" in file;
}

/** Gives nothing if none of the paths has the key. */
export async function openFile(
  { paths, key }: ChosenFile,
  hasProfiles: boolean,
  load: (path: string, key?: string) => Promise<Table>,
): Promise<ConfigFile | BrokenFile | undefined> {
  for (const path of paths) {
    try {
      const whole = await load(path, key);
      const [value] = key ? valuesAt(whole, key) : [whole];
      if (value === undefined) continue;
      const root = rootOf(value, key ? [key] : [], path);
      return hasProfiles ? splitOffProfiles(root, path) : { path, root, profiles: new Map() };
    } catch (error) {
      if (error instanceof CliError) return { path, problem: error.message };
      throw error;
    }
  }
  return undefined;
}

function splitOffProfiles({ table, prefix }: Root, path: string): ConfigFile {
  const named = table.get("profile");
  // `profile = "prod"` stays in the table, and gets the warning for an option that no file may set.
  if (!(named instanceof Map)) return { path, root: { table, prefix }, profiles: new Map() };
  const rest = new Map(table);
  rest.delete("profile");
  const profiles = [...named].map(([name, value]) =>
    [name, rootOf(value, [...prefix, "profile", name], path)] as const
  );
  return { path, root: { table: rest, prefix }, profiles: new Map(profiles) };
}

function rootOf(value: Value, prefix: string[], path: string): Root {
  // YAML gives `null` for a table whose keys are all commented out.
  const table = value ?? new Map();
  if (table instanceof Map) return { table, prefix };
  throw new CliError(`${path}: the key ${quote(prefix.join("."))} must hold keys with values`);
}
