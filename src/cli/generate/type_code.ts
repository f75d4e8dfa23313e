import { GROUPS, type KeyPath } from "../../parser/values/keys.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { occurrences, sureElements } from "../../usage/occurrences.ts";
import { docComment, indent, keyCode, lineComment } from "./code.ts";
import { type Presence, typeOf } from "./field_types.ts";

/** One view of a match. */
export interface ViewType {
  name: string;
  paths: readonly KeyPath[];
  absent: "undefined" | "null";
  isNested?: boolean;
  isDocumented?: boolean;
}

interface Field {
  path: KeyPath;
  type: string[];
  description?: string;
}

/** Under `deno fmt`'s default width, however deep a field is indented. */
const WIDEST_FIELD = 68;

/** Spells a view's type out: every field once, then, for each usage line, the fields that it narrows. */
export function typeCode({ elements, lines }: Grammar, view: ViewType): string[] {
  const { name, paths, absent, isNested, isDocumented } = view;
  const presences = lines.map(({ pattern }) => {
    const [sure, possible] = [sureElements(pattern), occurrences(pattern)];
    return elements.map((element): Presence =>
      sure.has(element) ? "sure" : possible.has(element) ? "possible" : "missing"
    );
  });
  const shared = elements.map((element, index): Field => {
    const isUniform = presences.every((line) => line[index] === presences[0]![index]);
    const type = typeOf(element, isUniform ? presences[0]![index]! : "possible", absent);
    return { path: paths[index]!, type, description: isDocumented ? element.description : undefined };
  });
  const narrowed = presences.map((line) =>
    shared.flatMap(({ path, type: wide }, index) => {
      const type = typeOf(elements[index]!, line[index]!, absent);
      return `${type}` === `${wide}` ? [] : [{ path, type }];
    })
  );

  const body = objectBody(shared, isNested ? Object.values(GROUPS) : []);
  if (!body.length) return [`type ${name} = Record<never, never>;`];
  if (narrowed.every((fields) => !fields.length)) return [`type ${name} = {`, ...body, "};"];
  const members = narrowed.flatMap((fields, index) => [
    lineComment(lines[index]!.source.replace(/\s+/g, " ")),
    ...fields.length ? ["| {", ...objectBody(fields, []), "}"] : ["| Record<never, never>"],
  ]);
  return [`type ${name} =`, ...indent(["& {", ...body, "}", "& (", ...indent(members), ");"])];
}

/** `groups` are written even if they have no field. */
function objectBody(fields: readonly Field[], groups: readonly string[]): string[] {
  const allGroups = new Set([...groups, ...fields.flatMap(({ path }) => path.length > 1 ? [path[0]] : [])]);
  if (!allGroups.size) return indent(fields.flatMap(fieldCode));
  return indent([...allGroups].flatMap((group) => {
    const members = fields.filter(({ path }) => path[0] === group).flatMap(fieldCode);
    return members.length ? [`${group}: {`, ...indent(members), "};"] : [`${group}: Record<never, never>;`];
  }));
}

function fieldCode({ path, type, description }: Field): string[] {
  const field = `${keyCode(path.at(-1)!)}: ${type.join(" | ")};`;
  // Where the formatter would break a long line depends on its settings, so it is asked not to.
  const isLong = new TextEncoder().encode(field).length > WIDEST_FIELD;
  return [...isLong ? ["// deno-fmt-ignore"] : [], ...description ? [docComment(description)] : [], field];
}
