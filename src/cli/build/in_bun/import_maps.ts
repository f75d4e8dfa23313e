// The import maps of Deno projects.
import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "../../../dispatch/api/errors.ts";
import { foldersAbove } from "../../init/origin.ts";
import { bun } from "./bun_api.ts";

type Imports = Record<string, string>;

interface ImportMap {
  /** What its relative addresses start from. */
  base: URL;
  imports?: Imports;
  scopes?: Record<string, Imports>;
  importMap?: string;
}

export class ImportMaps {
  readonly #byFolder = new Map<string, ImportMap | undefined>();

  /** Gives a URL such as `file:…` or `npm:…`. The nearest deno.json is asked first, and then its workspace's. */
  map(specifier: string, importer: string): string | undefined {
    for (const folder of foldersAbove(importer)) {
      if (basename(folder) === "node_modules") return undefined;
      if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, importMapIn(folder));
      const { base, imports = {}, scopes = {} } = this.#byFolder.get(folder) ?? {};
      if (!base) continue;
      const scoped = longestFirst(scopes).filter(([scope]) =>
        pathToFileURL(importer).href.startsWith(new URL(scope, base).href)
      );
      for (const each of [...scoped.map(([, imports]) => imports), imports]) {
        const address = addressIn(each, specifier);
        if (address) return /^\.{0,2}\//.test(address) ? new URL(address, base).href : address;
      }
    }
    return undefined;
  }
}

function importMapIn(folder: string): ImportMap | undefined {
  const file = ["deno.json", "deno.jsonc"].map((name) => join(folder, name)).find((file) => existsSync(file));
  const own = file ? read(file) : undefined;
  return own?.importMap && !own.imports ? read(resolve(folder, own.importMap)) : own;
}

function read(file: string): ImportMap {
  try {
    return { ...bun.JSONC.parse(readFileSync(file, "utf8")) as object, base: pathToFileURL(file) };
  } catch (error) {
    throw new Error(`cannot read ${file}: ${messageOf(error)}`);
  }
}

function addressIn(imports: Imports, specifier: string): string | undefined {
  for (const [key, address] of longestFirst(imports)) {
    // Deno also lets the name of a package stand for the paths within it.
    const prefix = key.endsWith("/") ? key : /^(npm|jsr):/.test(address) ? `${key}/` : undefined;
    if (specifier === key || prefix && specifier.startsWith(prefix)) return address + specifier.slice(key.length);
  }
  return undefined;
}

function longestFirst<Value>(object: Record<string, Value>): [string, Value][] {
  return Object.entries(object).sort(([a], [b]) => b.length - a.length);
}
