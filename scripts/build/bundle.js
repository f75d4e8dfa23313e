import { isAbsolute, resolve } from "node:path";
import { transform } from "esbuild";
import MagicString from "magic-string";
import { rollup } from "rollup";
import { dropNames } from "./drop_names.js";
import { shrink } from "./shrink.js";

/** All that mod.ts imports statically. It is one file, as each further one costs a start half a millisecond. */
export const CORE_FILE = "core.chunk.js";

const stripTypes = {
  name: "strip types",
  transform: (code, sourcefile) => transform(code, { loader: "ts", target: "es2022", sourcemap: true, sourcefile }),
};

/**
 * Reads the entries, and gives a function that writes them into a folder, with each source module in one file.
 * Its `editCore` gets the core's finished code, as a `MagicString` and as a syntax tree.
 */
export async function bundle(entries) {
  const graph = await rollup({
    input: entries,
    external: (specifier, importer) => !!importer && !specifier.startsWith(".") && !isAbsolute(specifier),
    // An entry exports its public names and no others, whatever the chunks need of each other.
    preserveEntrySignatures: "strict",
    plugins: [stripTypes],
    onwarn(warning) {
      // An entry that has only types is empty, and import circles are a test's business.
      if (!["EMPTY_BUNDLE", "CIRCULAR_DEPENDENCY"].includes(warning.code)) throw new Error(warning.message);
    },
  });
  return (dir, editCore) =>
    graph.write({
      dir,
      format: "es",
      generatedCode: "es2015",
      sourcemap: true,
      chunkFileNames: "[name].chunk.js",
      hoistTransitiveImports: false,
      manualChunks: (id, { getModuleInfo }) => coreModules(getModuleInfo).has(id) ? "core" : undefined,
      plugins: [shrink, editingCore(editCore), dropNames],
    });
}

function coreModules(getModuleInfo) {
  const modules = new Set([resolve("mod.ts")]);
  for (const id of modules) getModuleInfo(id).importedIds.forEach((each) => modules.add(each));
  return modules;
}

function editingCore(edit) {
  return {
    name: "edit the core",
    renderChunk(text, { fileName }) {
      if (fileName !== CORE_FILE) return null;
      const code = new MagicString(text);
      edit(code, this.parse(text));
      return { code: code.toString(), map: code.generateMap({ hires: "boundary" }) };
    },
  };
}
