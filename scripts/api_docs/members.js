// Finds the members of a type, with those that it inherits.
import { mapNodes, resolve } from "./symbols.js";
import { isMarker } from "./types.js";

/** The members that a class, an interface or an object type declares, in the order of the source. */
export function ownMembers({ properties = [], methods = [], constructors = [], callSignatures = [] }) {
  return [
    ...properties,
    ...methods.map((method) => ({ ...method, call: method.functionDef ?? method })),
    ...constructors.map((each) => ({ ...each, call: each })),
    ...callSignatures.map((each) => ({ ...each, name: "", call: { ...each, returnType: each.tsType } })),
  ].filter((member) => member.accessibility !== "private" && !isMarker(member))
    .sort((a, b) => a.location.byteIndex - b.location.byteIndex);
}

/** A parent such as `AsyncIterable`, whose members are not the project's to explain. */
export const isBuiltIn = (type) => !resolve(type) && !["Partial", "Pick", "Omit"].includes(type.value.typeName);

export function membersOfInterface(def) {
  const parents = (def.extends ?? []).filter((parent) => !isBuiltIn(parent));
  return [...ownMembers(def), ...parents.flatMap(membersOfReference)];
}

/** The members of `Parent<X>`, of `Partial<Parent>`, of `Pick<Parent, "a">` or of `Omit<Parent, "a">`. */
export function membersOfReference(type) {
  const { typeName, typeParams: given = [] } = type.value;
  if (typeName === "Partial") return membersOfReference(given[0]).map((member) => ({ ...member, optional: true }));
  if (typeName === "Pick" || typeName === "Omit") {
    const names = alternativesOf(given[1]).map(({ value }) => value.string);
    return membersOfReference(given[0]).filter(({ name }) => names.includes(name) === (typeName === "Pick"));
  }
  const { def } = resolve(type).declarations[0];
  const bound = new Map(def.typeParams?.map(({ name, default: usual }, index) => [name, given[index] ?? usual]));
  const bind = (node) => node.value?.resolution?.kind === "typeParam" && bound.get(node.value.typeName) || node;
  return mapNodes(membersOfInterface(def), bind);
}

/** The members of an object type, or of each object type in a union. */
export function membersOfLiterals(type) {
  return alternativesOf(type).filter(({ kind }) => kind === "typeLiteral").flatMap(({ value }) => ownMembers(value));
}

const alternativesOf = (type) => type.kind === "union" ? type.value : [type];
