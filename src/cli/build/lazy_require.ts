/** Bun imports this for the `require` of CommonJS packages, into a chunk that every start loads. */
const NODE_MODULE_IMPORT =
  /(?<=(?:^|[;}])\s*)import\s*(?:\{\s*createRequire(?:\s+as\s+([\w$]+))?\s*\}\s*from\s*)?"node:module";/gm;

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
