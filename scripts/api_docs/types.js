// Prints types for a reader. These rules leave out what only the compiler needs:
// - `NoInfer<X>` is `X`, and a type parameter has no constraint.
// - A conditional or mapped type is `Inferred`. As a type parameter's default, a conditional type is its last branch.
// - An intersection loses the parts that only check or mark a value.
import { mapNodes, resolve } from "./symbols.js";

const COMPUTED = ["conditional", "mapped"];

/** Whether a conditional or a mapped type occurs anywhere in a type. */
export function isComputed(type) {
  let found = false;
  mapNodes(type, (node) => {
    found ||= COMPUTED.includes(node.kind);
    return node;
  });
  return found;
}

/** A member whose name starts with `~` carries a type, and never has a value. */
export const isMarker = ({ name }) => name?.startsWith("~");

function isCheck(type) {
  if (type.kind === "mapped") return true;
  if (type.value.typeName === "Record") return type.value.typeParams[1].value === "never";
  const body = type.kind === "typeLiteral" ? type.value : resolve(type)?.declarations[0].def;
  const members = [...body?.properties ?? [], ...body?.methods ?? []];
  return members.length > 0 && members.every(isMarker);
}

/** Makes functions that print, and that call `onMention` with each of the project's types that they print. */
export function printer(onMention) {
  const list = (types, separator = ", ") => types.map(type).join(separator);
  const angled = (text) => text && `<${text}>`;

  function type(node) {
    const { kind, value } = node;
    if (COMPUTED.includes(kind)) return "Inferred";
    switch (kind) {
      case "keyword":
        return value;
      case "literal":
        return JSON.stringify(value[value.kind]);
      case "typeQuery":
        return `typeof ${value}`;
      case "typeRef": {
        if (value.typeName === "NoInfer") return list(value.typeParams);
        const symbol = resolve(node);
        if (symbol) onMention(symbol);
        return (symbol?.name ?? value.typeName) + angled(list(value.typeParams ?? []));
      }
      case "union":
        return list(value, " | ");
      case "intersection":
        return list(value.filter((part) => !isCheck(part)), " & ");
      case "parenthesized":
        return `(${type(value)})`;
      case "tuple":
        return `[${list(value ?? [])}]`;
      case "array":
        return `${type(value)}[]`;
      case "typeOperator":
        return `${value.operator} ${type(value.tsType)}`;
      case "indexedAccess":
        return isComputed(value.objType) ? "Inferred" : `${type(value.objType)}[${type(value.indexType)}]`;
      case "fnOrConstructor":
        return `${parameters(value)} => ${type(value.tsType)}`;
      case "typeLiteral": {
        const { properties = [], indexSignatures = [], ...others } = value;
        if (Object.keys(others).length) break;
        const indexes = indexSignatures.map(({ params: [key], tsType }) => `[${property(key)}]: ${type(tsType)}`);
        return `{ ${[...properties.map(property), ...indexes].join("; ")} }`;
      }
    }
    throw new Error(`cannot print this type: ${JSON.stringify(node)}`);
  }

  const property = ({ name, optional, tsType }) => `${name}${optional ? "?" : ""}: ${type(tsType)}`;

  function parameter(node) {
    if (node.kind === "assign") return parameter({ ...node.left, optional: true });
    if (node.kind === "rest") return `...${node.arg.name}: ${type(node.tsType)}`;
    // A destructured parameter has no name of its own.
    return property({ ...node, name: node.name ?? node.tsType.value.typeName?.toLowerCase() ?? "settings" });
  }

  /** The type parameters of a function are inferred from a call, so their defaults are left out. */
  const parameters = ({ typeParams = [], params = [] }) =>
    `${angled(typeParams.map(({ name }) => name).join(", "))}(${params.map(parameter).join(", ")})`;

  const typeParameters = ({ typeParams = [] }) =>
    angled(
      typeParams.map(({ name, default: usual }) => usual ? `${name} = ${type(usual.value.falseType ?? usual)}` : name)
        .join(", "),
    );

  return { type, property, parameters, typeParameters };
}
