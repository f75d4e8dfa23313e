import { template, types } from "@babel/core";
import blockScoping from "@babel/plugin-transform-block-scoping";
import { rewrite } from "./rewrite.js";

const countingLoop = template.statement(
  "for (var %%list%% = %%items%%, %%index%% = 0; %%index%% < %%list%%.length;) %%body%%",
);

/** Rewrites what Bun is slow to compile: `for…of` over arrays, destructuring of objects, arrows, `let` and `const`. */
export function lower(code, seesArrays = new Map()) {
  const counted = rewrite(code, {
    ForOfStatement(path) {
      const { start, left, right, body } = path.node;
      if (!seesArrays.get(start)) return;
      const [list, index] = ["list", "index"].map((name) => path.scope.generateUid(name));
      left.declarations[0].init = template.expression.ast(`${list}[${index}++]`);
      path.replaceWith(countingLoop({ list, index, items: right, body: types.blockStatement([left, body]) }));
    },
  });
  return rewrite(counted, { Function: takeParametersWhole, VariableDeclarator: readFields }, blockScoping);
}

/** `{ a, b: c }`, with no default, no rest and no computed key. */
function isPlainPattern(node) {
  return types.isObjectPattern(node) &&
    node.properties.every(({ key, value, computed }) =>
      !computed && types.isIdentifier(key) && types.isIdentifier(value)
    );
}

/** `f({ a }) {}` → `f(whole) { var { a } = whole }`. Another parameter's default might name `a`. */
function takeParametersWhole(path) {
  if (path.isArrowFunctionExpression()) path.arrowFunctionToExpression({ allowInsertArrow: false });
  const { params, body } = path.node;
  if (!params.every((each) => types.isIdentifier(each) || isPlainPattern(each))) return;
  params.forEach((pattern, index) => {
    if (!isPlainPattern(pattern)) return;
    params[index] = path.scope.generateUidIdentifier("whole");
    body.body.unshift(types.variableDeclaration("var", [types.variableDeclarator(pattern, params[index])]));
  });
}

/** `const { a, b } = whole` → `const a = whole.a, b = whole.b` */
function readFields(path) {
  const { id, init } = path.node;
  if (!isPlainPattern(id) || !types.isIdentifier(init)) return;
  const read = ({ key, value }) => types.variableDeclarator(value, types.memberExpression(init, key));
  path.replaceWithMultiple(id.properties.map(read));
}
