// Finds what the JSDoc leaves unexplained.
import { tagsOf } from "./symbols.js";

/** One message for each gap. */
export function gapsIn({ entries, unexported }) {
  return [
    ...entries.filter(({ jsDoc }) => !jsDoc?.doc).map(({ name }) => `${name} has no JSDoc`),
    ...entries.flatMap(({ items }) => items).flatMap((item) => [...missingDocs(item), ...missingTags(item)]),
    ...unexported.flatMap((item) => [...missingDocs(item)]),
  ];
}

function* missingDocs({ name, parts, members }) {
  if (parts.some(({ jsDoc }) => !jsDoc?.doc)) yield `${name} has no JSDoc`;
  for (const { jsDoc, signature } of members) if (!jsDoc?.doc) yield `${name} has no JSDoc for "${signature}"`;
}

/** What only an export needs. Of an overloaded function, the first signature must have it. */
function* missingTags({ name, parts: [{ jsDoc, typeParams }] }) {
  if (!tagsOf(jsDoc, "example").length) yield `${name} has no @example`;
  const explained = tagsOf(jsDoc, "template").map((tag) => tag.name);
  for (const each of typeParams) if (!explained.includes(each)) yield `${name} has no @typeParam for ${each}`;
}
