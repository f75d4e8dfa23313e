import { parse } from "acorn";

/**
 * Puts each function of a module in parentheses, which makes V8 compile it with the module instead of at its first
 * call. Deno's code cache holds only what was compiled with the module, so later runs then compile nothing.
 */
export function compileEagerly(code) {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const isDeclared = (node) => node.type === "FunctionDeclaration";
  // A declaration is hoisted, and an expression is not.
  const hoisted = body.filter(isDeclared).map((node) => `var ${node.id.name}=(${wrapWithin(node, code)});`);
  return [...hoisted, ...body.filter((node) => !isDeclared(node)).map((node) => wrapWithin(node, code))].join("");
}

/** The source of a node, with each arrow function in it wrapped. */
function wrapWithin(node, code) {
  const children = Object.values(node).flat().filter((child) => child?.type && child.end).sort((a, b) =>
    a.start - b.start || b.end - a.end
  );
  let source = "";
  let position = node.start;
  for (const child of children) {
    // The key and the value of a shorthand property are the same text.
    if (child.start < position) continue;
    source += code.slice(position, child.start) + wrapWithin(child, code);
    position = child.end;
  }
  source += code.slice(position, node.end);
  return node.type === "ArrowFunctionExpression" ? `(${source})` : source;
}
