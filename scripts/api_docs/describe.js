// Turns one symbol into what the page shows of it: its signatures and its members, each with its JSDoc.
import { isBuiltIn, membersOfInterface, membersOfLiterals, membersOfReference, ownMembers } from "./members.js";
import { resolve, tagsOf } from "./symbols.js";
import { isComputed, printer } from "./types.js";

/** `mentions` holds the project's types that the signatures and the members name. */
export function describe(symbol, isExported) {
  const mentions = new Map();
  const print = printer((mentioned) => mentions.set(mentioned.id, mentioned));
  const parts = symbol.declarations.map((declaration) => ({
    jsDoc: declaration.jsDoc,
    typeParams: (declaration.def.typeParams ?? []).map(({ name }) => name),
    ...(isExported || !isOpaque(declaration) ? contentsOf : outlineOf)(symbol, declaration, print),
  }));
  const members = (parts[0].members ?? []).map((member) => ({
    jsDoc: member.jsDoc,
    signature: memberSignature(member, print),
  }));
  mentions.delete(symbol.id);
  return { ...symbol, parts, members, mentions: [...mentions.values()] };
}

/** Of a type that is not exported, the page hides the definition if the compiler computes it, or if it is `@opaque`. */
function isOpaque({ jsDoc, def }) {
  return tagsOf(jsDoc, "unsupported").some(({ value }) => value === "@opaque") || isComputed(def.tsType);
}

function outlineOf({ keyword, name }, { def }, print) {
  const typeParams = def.typeParams?.map(({ name }) => ({ name }));
  return { signature: `${keyword} ${name}${print.typeParameters({ typeParams })}` };
}

function contentsOf({ keyword, name }, { kind, def }, print) {
  const head = `${keyword} ${name}`;
  if (kind === "function") return { signature: `${head}${print.parameters(def)}: ${print.type(def.returnType)};` };
  if (kind === "variable") {
    const type = print.type(def.tsType);
    const signature = name === "default" ? `const value: ${type};\nexport default value;` : `${head}: ${type};`;
    return { signature, members: membersOfLiterals(def.tsType) };
  }
  const generic = head + print.typeParameters(def);
  if (kind === "typeAlias") {
    const base = interfaceBehind(def.tsType);
    if (base) return { signature: generic, members: membersOfReference(base) };
    return { signature: `${generic} = ${print.type(def.tsType)};`, members: membersOfLiterals(def.tsType) };
  }
  if (kind === "class") {
    return { signature: def.extends ? `${generic} extends ${def.extends}` : generic, members: ownMembers(def) };
  }
  const parents = (def.extends ?? []).filter(isBuiltIn).map(print.type).join(", ");
  return { signature: parents ? `${generic} extends ${parents}` : generic, members: membersOfInterface(def) };
}

/** A type that joins an inner interface to computed checks is shown as that interface. */
function interfaceBehind({ kind, value }) {
  if (kind !== "intersection") return undefined;
  const [base, ...checks] = value.map((part) => resolve(part)?.declarations[0]);
  const isInner = base?.kind === "interface" && tagsOf(base.jsDoc, "internal").length > 0;
  return isInner && checks.every((check) => isComputed(check?.def.tsType)) ? value[0] : undefined;
}

function memberSignature(member, print) {
  const { name, optional, isStatic, call, tsType } = member;
  const prefix = isStatic ? "static " : "";
  if (!call) return prefix + (tsType ? print.property(member) : name);
  const result = call.returnType ? `: ${print.type(call.returnType)}` : "";
  return `${prefix}${name}${optional ? "?" : ""}${print.parameters(call)}${result}`;
}
