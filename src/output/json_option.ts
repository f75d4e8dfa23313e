// Finds what the user has said with `--json`, wherever the option is declared and whatever its shape.
import type { BaseContext, ValueSource } from "../dispatch/api/context.ts";
import { flatNames } from "../parser/flat_names.ts";
import { readUsage } from "../usage/read_usage.ts";
import { readBoolean } from "../usage/strings.ts";

/** No JSON, JSON with all fields, or JSON with these. */
export type JsonRequest = boolean | string[];

/** `usage` is the command's text, if that is known. */
export function readJsonOption(args: object, context: BaseContext<unknown>, usage: string | undefined): JsonRequest {
  // A clash with another name turns `json` into `optJson`, and a second clash into `--json`.
  const ownKey = ["--json", "json", "optJson"].find((key) => Object.hasOwn(args, key));
  const own = ownKey !== undefined && requestOf(Reflect.get(args, ownKey), context.sourceOf(ownKey));
  if (own && isJsonOption(ownKey, context, usage)) return own;

  const globals = Object(context.globals);
  const key = Object.hasOwn(globals, "--json") ? "--json" : "json";
  // For a name that `args` has too, `sourceOf` would tell of that one.
  return requestOf(globals[key], key === ownKey ? undefined : context.sourceOf(key));
}

/** `args.json` may also be the argument `<json>` or the command word `json`, and only the text can tell. */
function isJsonOption(key: string, { command }: BaseContext<unknown>, usage: string | undefined): boolean {
  if (usage === undefined) return key !== "json" || !command.includes("json");
  const { elements } = readUsage(usage);
  return elements[flatNames(elements).indexOf(key)]?.name === "--json";
}

function requestOf(value: unknown, source: ValueSource | undefined): JsonRequest {
  if (typeof value !== "string" && !Array.isArray(value)) return !!value;
  const items: unknown[] = [value].flat();
  if (items.includes(true)) return true;
  const names = items.flatMap((item) => `${item}`.split(",")).map((name) => name.trim()).filter(Boolean);
  if (source?.kind === "typed") return [...new Set(names)];
  // A variable cannot give the option bare, so `TOOL_JSON=1` means what it would for a flag.
  return names.length > 0 && (readBoolean(names.join()) ?? [...new Set(names)]);
}
