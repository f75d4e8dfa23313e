import { functionsIn } from "./functions.js";

/**
 * Puts the functions that start at the `called` offsets in parentheses, which makes V8 compile them with the module
 * instead of at their first call. Deno's code cache holds only what was compiled with the module.
 * The code means the same whichever functions are chosen, so a wrong profile costs only time.
 */
export function compileEagerly(code, program, called) {
  // In an import circle, another module could call a declared function before this module has run.
  if (program.body.some((statement) => statement.source)) throw new Error("the core must have no static import");

  for (const { node, parent } of functionsIn(program)) {
    if (node.body.type === "BlockStatement") hoistAsVariables(code, node.body.body, called);
    if (called.has(node.start) && node.type !== "FunctionDeclaration" && !isMethod(parent)) {
      code.prependRight(node.start, "(").appendLeft(node.end, ")");
    }
  }
  hoistAsVariables(code, program.body, called);
}

function isMethod({ type, method, kind }) {
  return type === "MethodDefinition" || method || kind === "get" || kind === "set";
}

/**
 * `function f() {}` → `var f = (function () {})`, before all other statements.
 * The two are the same only at the top of a function or a module, so a block's declarations are left alone.
 */
function hoistAsVariables(code, statements, called) {
  const isChosen = ({ type, start }) => type === "FunctionDeclaration" && called.has(start);
  const firstOther = statements.find((statement) => !isChosen(statement));
  for (const { id, start, end } of statements.filter(isChosen)) {
    code.remove(id.start, id.end).prependRight(start, `var ${id.name}=(`).appendLeft(end, ");\n");
    // The semicolon keeps its two neighbours from joining into one statement.
    if (firstOther && firstOther.start < start) code.appendLeft(start, ";").move(start, end, firstOther.start);
  }
}
