import { template, transformFromAstSync, types } from "@babel/core";
import { BUNDLED } from "./bundle.js";
import { rewrite } from "./rewrite.js";

/**
 * Bun has no code cache, so it scans all of a module at every start. But it can load one synchronously, so each
 * function that plain use never calls goes to a part, named after the first use that does. Gives the files by name.
 */
export function splitForBun(code, { firstUse }) {
  const files = {};
  const main = rewrite(code, {
    Program(program) {
      const bindings = Object.values(program.scope.bindings);
      const partOf = (statement) => {
        if (!statement.isFunctionDeclaration()) return "plain";
        const isExported = program.scope.bindings[statement.node.id.name].referencePaths.some(isInExport);
        const use = firstUse.get(statement.node.start) ?? "rest";
        // A handler may remove or replace the package, and its error must still be told.
        return isExported || use === "failure" ? "plain" : use;
      };
      const homes = new Map(program.get("body").map((statement) => [statement.node, partOf(statement)]));
      const homeOf = (path) => homes.get(path.find((each) => each.parentPath.isProgram()).node);
      const parts = new Map([...homes.values()].map((name) => [name, { takes: new Set(), gives: new Set() }]));

      for (const { identifier: { name }, path, referencePaths, constantViolations, constant } of bindings) {
        const home = homeOf(path);
        for (const reference of [...referencePaths, ...constantViolations].filter((each) => homeOf(each) !== home)) {
          if (!constant) throw new Error(`${name} changes, so only functions of plain use may name it`);
          parts.get(homeOf(reference)).takes.add(home === "plain" ? name : `$${home}`);
          parts.get(home).gives.add(name);
          if (home !== "plain") reference.replaceWith(reach(`$${home}().${name}`, reference));
        }
      }

      const statementsOf = (part) => [...homes.keys()].filter((node) => homes.get(node) === part);
      program.node.body = statementsOf("plain");
      parts.delete("plain");
      for (const [part, { takes, gives }] of parts) {
        const file = `bun.${part}.js`;
        const functions = print(statementsOf(part));
        files[file] = `${BUNDLED}export default(${[...takes]})=>{${functions}return{${[...gives]}}}`;
        program.node.body.unshift(...loader(part, file, takes));
      }
      program.stop();
    },
  });
  return { ...files, "bun.js": BUNDLED + main };
}

function isInExport(reference) {
  return !!reference.find((each) => each.isExportNamedDeclaration());
}

/** A function that is only passed on must not load its part. */
function reach(member, reference) {
  return template.expression.ast(reference.key === "callee" ? member : `(...all) => ${member}(...all)`);
}

/**
 * Bun's bundler follows only a bare `require`, and its runtime gives this file only `import.meta.require`. A global
 * `require` may be anybody's, so the loader goes by whether a bundler has rewritten the call.
 */
function loader(part, file, takes) {
  return template.statements.ast(`
    var $$${part};
    function $${part}() {
      if ($$${part}) return $$${part};
      var $bundled = () => require("./${file}");
      var $module = String($bundled).includes("./${file}") ? import.meta.require("./${file}") : $bundled();
      return $$${part} = $module.default(${[...takes]});
    }`);
}

function print(statements) {
  return transformFromAstSync(types.program(statements), "", { babelrc: false, configFile: false, minified: true })
    .code;
}
