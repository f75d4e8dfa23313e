// Finds what the user has said with `--json`, wherever the option is declared and whatever its shape.
import type { BaseContext, ValueSource } from "../dispatch/api/context.ts";
import { flatNames } from "../parser/flat_names.ts";
import { isJsonSwitch } from "../usage/json_switch.ts";
import { readUsage } from "../usage/read_usage.ts";
import { readBoolean } from "../usage/strings.ts";
import type { CollectingContext } from "./contract.ts";
import type { AskedFields } from "./fields.ts";

/** No JSON, JSON with all fields, or JSON with these. */
export type JsonRequest = boolean | AskedFields;

/** `usage` is the command's text, if that is known. `declared` has the names of the handler's `fields`. */
export function readJsonOption(
  args: object,
  context: BaseContext<unknown> & CollectingContext,
  usage: string | undefined,
  declared: readonly string[] = [],
): JsonRequest {
  const given = context["~collector"]?.json;
  if (given) return !given.length || requestOf(given, { kind: "typed" }, declared);

  const globals = Object(context.globals);
  const key = Object.hasOwn(globals, "--json") ? "--json" : "json";
  // A clash with another name turns `json` into `optJson`, and a second clash into `--json`.
  const ownKey = ["--json", "json", "optJson"].find((key) => Object.hasOwn(args, key));
  if (ownKey !== undefined) {
    const value: unknown = Reflect.get(args, ownKey);
    const source = context.sourceOf(ownKey);
    const role = (value || source) && roleOf(ownKey, context, usage);
    const own = role === "switch" && requestOf(value, source, declared);
    if (own || role === "switch" && source?.kind === "typed") return own;
    if (role === "input" && source && mayBeShared(value, globals[key])) return false;
  }
  // For a name that `args` has too, `sourceOf` would tell of that one.
  return requestOf(globals[key], key === ownKey ? undefined : context.sourceOf(key), declared);
}

/** `args.json` may also be `--json=<body>`, the argument `<json>` or the command word `json`. Only the text can tell. */
function roleOf(key: string, { command }: BaseContext<unknown>, usage?: string): "switch" | "input" | "other" {
  if (usage === undefined) return key === "json" && command.includes("json") ? "other" : "switch";
  const { elements } = readUsage(usage);
  const element = elements[flatNames(elements).indexOf(key)];
  return element?.name !== "--json" ? "other" : isJsonSwitch(element) ? "switch" : "input";
}

/** If the router declares `--json=<body>` as well, `globals` has the same value, unless a schema has converted it. */
function mayBeShared(own: unknown, inherited: unknown): boolean {
  return typeof inherited !== "boolean" && (typeof own !== "string" || own === inherited);
}

function requestOf(value: unknown, source: ValueSource | undefined, declared: readonly string[]): JsonRequest {
  if (typeof value !== "string" && !Array.isArray(value)) return !!value;
  const items: unknown[] = [value].flat();
  const words = items.filter((item) => item !== true).flatMap((item) => `${item}`.split(","));
  const names = [...new Set(words.map((name) => name.trim()).filter(Boolean))];
  const isTyped = source?.kind === "typed";
  const isOn = names.length === 1 && !declared.includes(names[0]!) ? readSwitch(names[0]!, isTyped) : undefined;
  // Of `--json` and `--json=false`, the later one wins.
  if (items.includes(true)) return isOn !== false || items.at(-1) === true;
  return isOn ?? ((isTyped || names.length > 0) && { names, source });
}

/** A variable cannot give the option bare, so `TOOL_JSON=1` means what it would for a flag. A typed `no` is a field. */
function readSwitch(word: string, isTyped: boolean): boolean | undefined {
  return !isTyped || word === "true" || word === "false" ? readBoolean(word) : undefined;
}
