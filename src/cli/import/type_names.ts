// What a placeholder says about its value, where it is the name of a type or a pattern.
import type { Facts } from "./model.ts";

/** pflag splits each word of a slice or a map at commas, but not that of an array. */
const SLICE: Facts = { repeats: true, separator: "," };

/** The names that click and Go's flag libraries print for their types. */
const TYPES: [RegExp, Facts][] = [
  [/^(int\d*|INTEGER|INT|Int|<(int|integer|INT|INTEGER)>)$/, { type: "integer" }],
  [/^uint\d*$/, { type: "integer", range: "0.." }],
  [/^(float\d*|FLOAT|Number|<(float|number|FLOAT|NUMBER)>)$/, { type: "number" }],
  [/^duration$/, { format: "duration" }],
  [/^(ints|int\d*Slice)$/, { ...SLICE, type: "integer" }],
  [/^(uints|uint\d*Slice)$/, { ...SLICE, type: "integer", range: "0.." }],
  [/^(floats|float\d*Slice)$/, { ...SLICE, type: "number" }],
  [/^durationSlice$/, { ...SLICE, format: "duration" }],
  [/^(strings|bools|(string|bool|ip|ipNet)Slice)$/, SLICE],
  [/^stringToString$/, { ...SLICE, format: "key=value" }],
  [/^stringToInt\d*$/, { ...SLICE, format: "key=value", type: "integer" }],
  [/^(list|map|\w+(Array|Slice)|stringTo\w+)$/, { repeats: true }],
];

export function factsOfType(name: string): Facts | undefined {
  return TYPES.find(([pattern]) => pattern.test(name))?.[1];
}

/** `key=value`, `<NAME=VALUE>` or `<name>=<value>`, but not `NAME[=VALUE]`, whose second half may be missing. */
export function pairFormat(placeholder: string): "key=value" | undefined {
  const bare = placeholder.replace(/[<>]|\.{3}/g, "");
  return /^([\w-]+=val(ue)?|k=v)$/i.test(bare) ? "key=value" : undefined;
}
