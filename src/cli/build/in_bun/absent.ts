// An import within `try` may name a package that is not installed, and the bundler then leaves it as it is. A binary
// would look for that package in the folder that it is started in, and so run a stranger's code.
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import type { Metafile, PluginBuilder } from "./bun_api.ts";
import { isExternal } from "./words.ts";

/** For each file, the specifiers in it that lead nowhere. */
export type AbsentImports = ReadonlyMap<string, readonly string[]>;

const NAMESPACE = "absent";

/** Leaves out the runtime's own modules, and the packages that the `words` for Bun keep out of the bundle. */
export function absentImportsIn({ inputs }: Metafile, words: readonly string[]): AbsentImports {
  const isAbsent = ({ path, external }: { path: string; external?: boolean }) =>
    external && !isBuiltin(path) && !/^(bun$|bun:|node:)/.test(path) && !isExternal(path, words);
  return new Map(
    Object.entries(inputs).map((
      [file, { imports }],
    ) => [resolve(file), imports.filter(isAbsent).map(({ path }) => path)]),
  );
}

/** Makes each of these imports throw, as it does from source. */
export function throwForAbsent(builder: PluginBuilder, absent: AbsentImports): void {
  builder.onResolve(
    { filter: /^[^./]/ },
    ({ path, importer }) => absent.get(importer)?.includes(path) ? { path, namespace: NAMESPACE } : undefined,
  );
  builder.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => {
    const name = /^(@[^/]+\/)?[^/]+/.exec(path)![0];
    const error = `new Error(${JSON.stringify(`Cannot find package '${name}'`)})`;
    return { contents: `throw Object.assign(${error}, { code: "ERR_MODULE_NOT_FOUND" });`, loader: "js" };
  });
}
