// Reads declarations with `deno doc`. A symbol is a name with its declarations: one for each overload of a function.
import { execFileSync } from "node:child_process";

const KEYWORDS = { function: "function", class: "class", variable: "const", interface: "interface", typeAlias: "type" };

const cache = new Map();

/** The JSDoc and the symbols of a module: its exports, and with `--private` its other declarations too. */
export function moduleAt(url, ...flags) {
  const key = [url, ...flags].join();
  if (!cache.has(key)) {
    const json = execFileSync("deno", ["doc", "--json", ...flags, url], { encoding: "utf8", maxBuffer: Infinity });
    const [{ module_doc: jsDoc, symbols }] = Object.values(JSON.parse(json).nodes);
    cache.set(key, { jsDoc, symbols: symbols.map(toSymbol) });
  }
  return cache.get(key);
}

function toSymbol({ name, declarations }) {
  const [{ kind, location }] = declarations;
  const overloads = declarations.filter(({ def }) => !def.hasBody);
  return {
    // The place and not the name, so that a symbol which is also exported under another name keeps its id.
    id: `${location.filename}#${location.byteIndex}`,
    name,
    kind,
    keyword: KEYWORDS[kind],
    // A member may be shown under a type of another file, so each reference remembers the file that it was written in.
    declarations: mapNodes(
      overloads.length ? overloads : declarations,
      (node) => node.kind === "typeRef" ? { ...node, file: location.filename } : node,
    ),
  };
}

/** Copies a tree of JSON, and replaces each object with what `replace` returns, the innermost first. */
export function mapNodes(node, replace) {
  if (Array.isArray(node)) return node.map((each) => mapNodes(each, replace));
  if (!node || typeof node !== "object") return node;
  return replace(Object.fromEntries(Object.entries(node).map(([key, value]) => [key, mapNodes(value, replace)])));
}

/** The symbol that a type refers to, unless that is a type parameter or is built into the language. */
export function resolve({ kind, value, file }) {
  if (kind !== "typeRef" || !["local", "import"].includes(value.resolution?.kind)) return undefined;
  const { specifier = file, name = value.typeName } = value.resolution;
  return moduleAt(new URL(specifier, file).href, "--private").symbols.find((symbol) => symbol.name === name);
}

export const tagsOf = (jsDoc, kind) => (jsDoc?.tags ?? []).filter((tag) => tag.kind === kind);
