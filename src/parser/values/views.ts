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
 * A dictionary in which each value is a {@link Value}. For example, `{ "<x>": string }` becomes
 * `{ "<x>": { kind: "string"; value: string } }`.
 * @internal
 */
type Values<Dictionary> = { [Name in keyof Dictionary]: ValueOf<Dictionary[Name]> };

/**
 * A dictionary that is split by the kind of element. For example, `{ go: true }` becomes
 * `{ commands: { go: true }; options: {}; positional: {} }`.
 * @internal
 */
type Nested<Dictionary> = Dictionary extends unknown ? {
    commands: Group<Dictionary, "command">;
    options: Group<Dictionary, "option">;
    positional: Group<Dictionary, "argument">;
  }
  : never;

/**
 * A dictionary in which each name has the prefix of its kind. For example, `{ go: true }` becomes `{ cmdGo: true }`.
 * @internal
 */
type Prefixed<Dictionary> = Dictionary extends unknown ? Renamed<Dictionary, UniqueKeys<keyof Dictionary, "prefixed">>
  : never;

/**
 * Returns the values of a parser's result by docopt name, each as a {@link Value} that is tagged with its kind.
 *
 * @typeParam Dictionary The type of the result's `dictionary`. It is inferred.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { valueDictionary } from "docroute/values";
 *
 * const result = createParser("Usage: cp <file>").parse(["a"]);
 * if (result.kind === "arguments") console.log(valueDictionary(result)["<file>"]); // { kind: "string", value: "a" }
 * ```
 */
export function valueDictionary<Dictionary extends AnyDictionary>(result: Matched<Dictionary>): Values<Dictionary> {
  return Object.fromEntries([...entries(result)].map(({ name, value }) => [name, value])) as Values<Dictionary>;
}

/**
 * Returns the values of a parser's result in three objects, one for each kind of element: `commands.build`,
 * `options.group` and `positional.file`.
 *
 * @typeParam Dictionary The type of the result's `dictionary`. It is inferred.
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

/**
 * Returns the values of a parser's result under names that start with the kind of element: `cmdBuild`, `optGroup` and
 * `argFile`.
 *
 * @typeParam Dictionary The type of the result's `dictionary`. It is inferred.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { prefixedNames } from "docroute/values";
 *
 * const result = createParser("Usage: make build <file>").parse(["build", "a.c"]);
 * if (result.kind === "arguments") console.log(prefixedNames(result)); // { cmdBuild: true, argFile: "a.c" }
 * ```
 */
export function prefixedNames<Dictionary extends AnyDictionary>(result: Matched<Dictionary>): Prefixed<Dictionary> {
  return rename(result, "prefixed") as Prefixed<Dictionary>;
}

export function rename(result: Matched, naming: Naming): Record<string, unknown> {
  const elements = plainEntries(result);
  return arrange(naming, keyPaths(elements, naming), elements.map(({ plain }) => plain ?? undefined));
}
