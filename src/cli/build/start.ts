// Changes to the output of `--js` that make it start sooner.

/** Makes V8 compile a file's functions in one go, which also puts them into Deno's code cache. */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";

const STATIC_IMPORT = /\b(?:from|import)\s*"\.\/([^"]+)"/g;

/** Bun imports this for the `require` of CommonJS packages, into a chunk that every start loads. */
const NODE_MODULE_IMPORT =
  /(?<=(?:^|[;}])\s*)import\s*(?:\{\s*createRequire(?:\s+as\s+([\w$]+))?\s*\}\s*from\s*)?"node:module";/gm;

/** Puts the hint on the entry and on the chunks that it imports statically. `modules` has the code by file name. */
export function withCompileHints(modules: ReadonlyMap<string, string>, entry: string): Map<string, string> {
  const atStart = new Set([entry]);
  for (const name of atStart) {
    for (const [, imported] of modules.get(name)?.matchAll(STATIC_IMPORT) ?? []) atStart.add(imported!);
  }
  return new Map([...modules].map(([name, code]) => [name, atStart.has(name) ? COMPILE_HINT + code : code]));
}

/** Loads `node:module` only when `require` is used. On Deno, any `node:` module costs more than the rest of a start. */
export function withLazyRequire(code: string): string {
  return code.replace(
    NODE_MODULE_IMPORT,
    (statement, name = "createRequire") =>
      statement.includes("createRequire")
        ? `function ${name}(url){let made;` +
          'const real=()=>made??=globalThis.process.getBuiltinModule("module").createRequire(url);' +
          "return new globalThis.Proxy(()=>{},{apply:(_,__,args)=>real()(...args),get:(_,key)=>real()[key]})}"
        : "",
  );
}
