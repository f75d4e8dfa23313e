const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"];

/** Each function of a syntax tree with its parent, the inner ones first. */
export function* functionsIn(node, parent) {
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === "string") yield* functionsIn(child, node);
  }
  if (FUNCTIONS.includes(node.type)) yield { node, parent };
}
