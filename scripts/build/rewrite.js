import { transformSync } from "@babel/core";

/** Gives a module's code after a Babel visitor has changed it. A node keeps its `start`, by which a profile knows it. */
export function rewrite(code, visitor, ...plugins) {
  return transformSync(code, {
    plugins: [{ visitor }, ...plugins],
    babelrc: false,
    configFile: false,
    minified: true,
  }).code;
}
