import type { KindOf, UniqueKeys } from "../../infer/flat_names.ts";
import { entries, type Matched, plainEntries } from "./accumulate.ts";
import { arrange, keyPaths, type Naming } from "./keys.ts";
import type { Plain, ValueOf } from "./value.ts";

/** @internal */
type AnyDictionary = Readonly<Record<string, Plain>>;

/** `{ "<x>": string | null }, { argX: "<x>" }` → `{ argX: string | undefined }` */
export type Renamed<Dictionary, Keys> = string extends keyof Dictionary
  ? { [name: string]: Exclude<Dictionary[keyof Dictionary], null> }
  : { [Key in keyof Keys]: OrUndefined<Dictionary[Keys[Key] & keyof Dictionary]> };

/** `string | null` → `string | undefined` */
type OrUndefined<Type> = Type extends null ? undefined : Type;

/** `"go" | "-v", "option"` → `"-v"` */
type OfKind<Name, Kind> = Name extends string ? KindOf<Name> extends Kind ? Name : never : never;

/** `{ go: true; "-v": false }, "option"` → `{ v: false }` */
type Group<Dictionary, Kind> = Renamed<Dictionary, UniqueKeys<OfKind<keyof Dictionary, Kind>, "camel">>;

/**
 * `{ "<x>": string }` → `{ "<x>": { kind: "string"; value: string } }`
 * @internal
 */
type Values<Dictionary> = { [Name in keyof Dictionary]: ValueOf<Dictionary[Name]> };

/**
 * `{ go: true }` → `{ commands: { go: true }; options: {}; positional: {} }`
 * @internal
 */
type Nested<Dictionary> = Dictionary extends unknown ? {
    commands: Group<Dictionary, "command">;
    options: Group<Dictionary, "option">;
    positional: Group<Dictionary, "argument">;
  }
  : never;

/**
 * `{ go: true }` → `{ cmdGo: true }`
 * @internal
 */
type Prefixed<Dictionary> = Dictionary extends unknown ? Renamed<Dictionary, UniqueKeys<keyof Dictionary, "prefixed">>
  : never;

/** A match as a dictionary of {@link Value}s, by docopt's names. */
export function valueDictionary<Dictionary extends AnyDictionary>(result: Matched<Dictionary>): Values<Dictionary> {
  return Object.fromEntries([...entries(result)].map(({ name, value }) => [name, value])) as Values<Dictionary>;
}

/**
 * A match with its names in three groups: `commands.build`, `options.group`, `positional.file`.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { nestedNames } from "docroute/values";
 *
 * const result = createParser("Usage: make build <file>").parse(["build", "a.c"]);
 * if (result.kind === "arguments") console.log(nestedNames(result).positional.file); // a.c
 * ```
 */
export function nestedNames<Dictionary extends AnyDictionary>(result: Matched<Dictionary>): Nested<Dictionary> {
  return rename(result, "nested") as Nested<Dictionary>;
}

/** A match with each name prefixed by its kind: `cmdBuild`, `optGroup`, `argFile`. */
export function prefixedNames<Dictionary extends AnyDictionary>(result: Matched<Dictionary>): Prefixed<Dictionary> {
  return rename(result, "prefixed") as Prefixed<Dictionary>;
}

export function rename(result: Matched, naming: Naming): Record<string, unknown> {
  const elements = plainEntries(result);
  return arrange(naming, keyPaths(elements, naming), elements.map(({ plain }) => plain ?? undefined));
}
