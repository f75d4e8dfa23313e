import { types } from "@babel/core";
import { rewrite } from "./rewrite.js";

/**
 * Puts the functions of plain use in parentheses, which makes V8 compile them with the module instead of at their
 * first call. Deno's code cache holds only what was compiled with the module, so later runs need not compile them.
 */
export function compileEagerly(code, { firstUse }) {
  const isPlain = (node) => firstUse.get(node.start) === "plain";
  const isDeclared = (node) => types.isFunctionDeclaration(node) && isPlain(node);
  return rewrite(code, {
    "FunctionExpression|ArrowFunctionExpression": {
      exit(path) {
        if (!isPlain(path.node) || path.parentPath.isParenthesizedExpression()) return;
        path.replaceWith(types.parenthesizedExpression(path.node));
      },
    },
    "Program|BlockStatement": {
      exit({ node }) {
        // A declaration is hoisted, and an expression is not.
        node.body = [...node.body.filter(isDeclared).map(asVariable), ...node.body.filter((each) => !isDeclared(each))];
      },
    },
  });
}

function asVariable({ id, params, body, generator, async }) {
  const value = types.parenthesizedExpression(types.functionExpression(null, params, body, generator, async));
  return types.variableDeclaration("var", [types.variableDeclarator(id, value)]);
}
