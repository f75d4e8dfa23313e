import { StringList } from "./string_list.ts";

/**
 * The value of one element, tagged with its kind. It is immutable. Test `kind` to reach `value`, with no cast that
 * could fail.
 *
 * @example
 * ```ts
 * import type { Value } from "docroute/values";
 *
 * function show(value: Value): string {
 *   if (value.kind === "none") return "(absent)";
 *   return value.kind === "stringList" ? [...value.value].join(", ") : String(value.value);
 * }
 * console.log(show({ kind: "integer", value: 2 })); // 2
 * ```
 */
export type Value =
  | {
    /** The value is absent. */
    readonly kind: "none";
  }
  | {
    /** The element is a command word or a flag. */
    readonly kind: "boolean";
    /** Whether the command word or flag is set. */
    readonly value: boolean;
  }
  | {
    /** The element is a command word or a flag that can repeat. */
    readonly kind: "integer";
    /** How many times the command word or flag was given. */
    readonly value: number;
  }
  | {
    /** The element is an argument, or an option that takes a value. */
    readonly kind: "string";
    /** The word that was given. */
    readonly value: string;
  }
  | {
    /** The element is an argument or an option that can have several values. */
    readonly kind: "stringList";
    /** The words that were given. An optional value that was left out is `""`. */
    readonly value: StringList;
  };

/**
 * Any value in a parser's `dictionary`.
 * @internal
 */
export type Plain = null | undefined | boolean | number | string | readonly (string | true)[];

/** `"a" | "b" | null` → `{ kind: "string"; value: "a" | "b" } | { kind: "none" }` */
export type ValueOf<Type> = Extract<Value, { kind: KindOf<Type> }> extends infer Each
  ? Each extends { kind: "string" | "boolean"; value: infer Wide }
    ? { readonly kind: Each["kind"]; readonly value: Extract<Type, Wide> }
  : Each
  : never;

/** `number | null` → `"integer" | "none"` */
type KindOf<Type> = Type extends string ? "string"
  : Type extends boolean ? "boolean"
  : Type extends number ? "integer"
  : Type extends readonly unknown[] ? "stringList"
  : "none";

export function toValue(plain: Plain): Value {
  return Object.freeze<Value>(
    typeof plain === "string"
      ? { kind: "string", value: plain }
      : typeof plain === "boolean"
      ? { kind: "boolean", value: plain }
      : typeof plain === "number"
      ? { kind: "integer", value: plain }
      // An optional value that was left out has no text.
      : plain
      ? { kind: "stringList", value: StringList.from(plain.map((each) => each === true ? "" : each)) }
      : { kind: "none" },
  );
}
