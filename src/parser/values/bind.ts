import type { FlatKeys, UniqueKeys } from "../../infer/flat_names.ts";
import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { type Matched, plainEntries } from "./accumulate.ts";
import type { Plain } from "./value.ts";
import { rename } from "./views.ts";

/** `{ a: string; b: number }, string` → `"a"` */
type PropertiesFor<Target, Type> = {
  [Property in keyof Target]-?: [Type] extends [Target[Property]] ? Property : never;
}[keyof Target];

/**
 * An object that maps the docopt names of elements to properties of `Target` that can hold their values. The types of
 * the values are not checked if `Dictionary` is a loose record.
 * @internal
 */
type PropertyMap<Dictionary, Target> = {
  readonly [Name in keyof Dictionary & string]?: string extends Name ? keyof Target
    : PropertiesFor<Target, NonNullable<Dictionary[Name]>>;
};

/** `"speed"` or `"optSpeed"` → `"--speed"` */
type ElementOf<Property, Names> = Property extends keyof FlatKeys<Names> ? FlatKeys<Names>[Property]
  : UniqueKeys<Names, "prefixed">[Property & keyof UniqueKeys<Names, "prefixed">];

/**
 * Checks that each property of `Target` names an element, and can hold that element's value. A `readonly` property does
 * not have to name an element, because the compiler cannot tell it from a getter.
 * @internal
 */
type Bindable<Dictionary, Target> = string extends keyof Dictionary ? unknown : {
  [Property in keyof Target]: Target[Property] extends (...args: never) => unknown ? unknown
    : [ElementOf<Property, keyof Dictionary>] extends [never]
      ? IsReadonly<Target, Property> extends true ? unknown : { error: "the usage text has no such element" }
    : NonNullable<Dictionary[ElementOf<Property, keyof Dictionary> & keyof Dictionary]> extends Target[Property]
      ? unknown
    : { error: "the element's value does not fit" };
};

/** `{ readonly a: 1 }, "a"` → `true` */
type IsReadonly<Target, Property extends keyof Target> = (<T>() => T extends Pick<Target, Property> ? 1 : 2) extends
  (<T>() => T extends Readonly<Pick<Target, Property>> ? 1 : 2) ? true
  : false;

/**
 * Copies the values of a parser's result into an object of your own, and returns that object. Each field or setter of
 * `target` gets the value of the element with that flat name (`dryRun`) or prefixed name (`optDryRun`).
 *
 * An absent value leaves the property as it is. If `target` has a property that matches no element, the call does not
 * compile, and throws a `TypeError` if you run it anyway.
 *
 * @typeParam Dictionary The type of the result's `dictionary`. It is inferred.
 * @typeParam Target The type of `target`. It is inferred.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { bind } from "docroute/values";
 *
 * class Settings {
 *   file = "-";
 *   dryRun = false;
 * }
 * const result = createParser("Usage: wipe [--dry-run] [<file>]").parse(["--dry-run"]);
 * if (result.kind === "arguments") console.log(bind(result, new Settings()).dryRun); // true
 * ```
 */
export function bind<Dictionary extends Readonly<Record<string, Plain>>, Target extends object>(
  result: Matched<Dictionary>,
  target: Target & NoInfer<Bindable<Dictionary, Target>>,
): Target;
/**
 * With a `map`, copies only the values that the map names, and returns `target`. For example, `{ "--speed": "knots" }`
 * copies the value of `--speed` to `target.knots`. A key of `map` that names no element throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { bind } from "docroute/values";
 *
 * const result = createParser("Usage: sail [--speed=<kn>]").parse(["--speed=12"]);
 * if (result.kind === "arguments") console.log(bind(result, { knots: "10" }, { "--speed": "knots" }).knots); // 12
 * ```
 */
export function bind<Dictionary extends Readonly<Record<string, Plain>>, Target extends object>(
  result: Matched<Dictionary>,
  target: Target,
  map: NoInfer<PropertyMap<Dictionary, Target>>,
): Target;
export function bind(result: Matched, target: object, map?: Readonly<Record<string, PropertyKey | undefined>>): object {
  const values = new Map<string, unknown>(
    map
      ? plainEntries(result).map(({ name, plain }) => [name, plain])
      : Object.entries({ ...rename(result, "prefixed"), ...rename(result, "flat") }),
  );
  const pairs = map ? Object.entries(map) : dataProperties(target).map((property) => [property, property] as const);
  // Checked first, so that a faulty binding changes nothing.
  for (const [name] of pairs) {
    if (!values.has(name)) {
      throw new TypeError(`${quote(name)} names nothing in the usage text${didYouMean(suggest(name, values.keys()))}`);
    }
  }
  for (const [name, property] of pairs) {
    const value = values.get(name) ?? undefined;
    if (value !== undefined && property !== undefined) (target as Record<PropertyKey, unknown>)[property] = value;
  }
  return target;
}

/** An object's fields that are not functions, and the setters of its classes. */
function dataProperties(target: object): string[] {
  const properties: string[] = [];
  for (let owner = target; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { set, writable, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (set || owner === target && writable && typeof value !== "function") properties.push(name);
    }
  }
  return properties;
}
