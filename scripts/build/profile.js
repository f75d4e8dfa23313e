import { template, types } from "@babel/core";
import { rewrite } from "./rewrite.js";
import { USES } from "./uses.js";

/**
 * Runs the core through each of the uses, and says what happened at each offset of its code.
 * `firstUse`: the name of the first use that called a function. `seesArrays`: a `for…of` had arrays and nothing else.
 */
export async function profile(code) {
  const watched = rewrite(code, {
    Function(path) {
      path.ensureBlock();
      path.get("body").unshiftContainer("body", template.statement.ast(`watcher.call(${path.node.start})`));
    },
    ForOfStatement({ node }) {
      node.right = types.callExpression(template.expression.ast("watcher.loop"), [
        types.numericLiteral(node.start),
        node.right,
      ]);
    },
  });
  const source = `export const watcher = { call() {}, loop: (_, items) => items };\n${watched}`;
  const core = await import(`data:text/javascript,${encodeURIComponent(source)}`);

  const firstUse = new Map();
  const seesArrays = new Map();
  core.watcher.loop = (start, items) => {
    seesArrays.set(start, Array.isArray(items) && seesArrays.get(start) !== false);
    return items;
  };
  for (const [name, use] of Object.entries(USES)) {
    core.watcher.call = (start) => firstUse.set(start, firstUse.get(start) ?? name);
    await use(core);
  }
  return { firstUse, seesArrays };
}
