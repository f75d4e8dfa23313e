import { StringList } from "./string_list.ts";

/** The value of one element: an immutable union on `kind`. Test `kind` to reach `value`; nothing can fail. */
export type Value =
  | { readonly kind: "none" }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "integer"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "stringList"; readonly value: StringList };

/**
 * What a dictionary can hold.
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
