// Resolves what Bun would not, or would resolve to another copy of docroute.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { quote } from "../../../text/quote.ts";
import { foldersAbove, readManifest } from "../../init/origin.ts";
import { fileMessage } from "../../problems.ts";
import { positionAt } from "../../source/positions.ts";
import type { Request } from "../state.ts";
import { bun, type ResolveArgs } from "./bun_api.ts";
import { ImportMaps } from "./import_maps.ts";
import { isExternal } from "./words.ts";

const DOCROUTE = /^(?:docroute|npm:\/?docroute(?:@[^/]*)?|jsr:\/?@docroute\/docroute(?:@[^/]*)?)(\/.*)?$/;

/** Deno's way to name a package: the registry, the name, a range of versions and a path. */
const PACKAGE = /^(npm|jsr):\/?((?:@[^/]+\/)?[^/@]+)(?:@([^/]*))?(\/.*)?$/;

export function isOfDocroute(file: string, docroute: string): boolean {
  return /^(mod\.ts$|(src|lib)[/\\])/.test(relative(docroute, file));
}

export class Resolver {
  /** Lines about imports that Bun would leave to fail at run time. */
  readonly problems: Set<string> = new Set();
  /** Why a specifier was not resolved. Bun tells whether that matters, as an import within `try` may fail. */
  readonly reasons: Map<string, string> = new Map();
  readonly #request: Request;
  readonly #importMaps = new ImportMaps();

  constructor(request: Request) {
    this.#request = request;
  }

  /** Gives nothing where Bun's own answer is right. */
  resolve({ path: specifier, importer }: ResolveArgs): { path: string } | undefined {
    if (!importer || isAbsolute(specifier) || isBuiltin(specifier)) return undefined;
    // docroute is always bundled, as its routers are prepared for this copy.
    if (isExternal(specifier, this.#request.words) && !DOCROUTE.test(specifier)) return undefined;
    const path = this.#pathOf(specifier, importer);
    return path ? { path } : undefined;
  }

  #pathOf(specifier: string, importer: string): string | undefined {
    const { docroute, entry } = this.#request;
    // The optional peers are the project's, wherever this copy of docroute lies.
    if (isOfDocroute(importer, docroute)) return tryResolve(specifier, dirname(entry));

    const mapped = DOCROUTE.test(specifier) ? specifier : this.#importMaps.map(specifier, importer) ?? specifier;
    const own = DOCROUTE.exec(mapped);
    if (own) return this.#entryOfDocroute(specifier, own[1] ?? "");
    if (PACKAGE.test(mapped)) return this.#installedPackage(specifier, mapped, importer);
    if (/^https?:/.test(mapped)) {
      this.#refuse(specifier, importer, `Bun cannot bundle ${quote(mapped)}; use a copy of it`);
    }
    if (!mapped.startsWith("file:")) return undefined;
    const file = tryResolve(fileURLToPath(mapped), dirname(importer));
    if (!file) this.reasons.set(specifier, `${quote(specifier)} leads to ${fileURLToPath(mapped)}, which is missing`);
    return file;
  }

  #entryOfDocroute(specifier: string, subpath: string): string | undefined {
    const { docroute } = this.#request;
    if (!readManifest(join(docroute, "package.json")).exports?.[`.${subpath}`]) {
      return void this.reasons.set(specifier, `docroute has no entry ${quote(`docroute${subpath}`)}`);
    }
    return join(docroute, !subpath ? "mod.ts" : subpath === "/package.json" ? subpath : `lib${subpath}.ts`);
  }

  /** Deno keeps packages in a cache of its own unless it is told otherwise, and Bun looks only in `node_modules`. */
  #installedPackage(specifier: string, mapped: string, importer: string): string | undefined {
    const [, registry, name = "", range, subpath = ""] = PACKAGE.exec(mapped)!;
    const names = registry === "jsr" ? [`@jsr/${name.slice(1).replace("/", "__")}`, name] : [name];
    let found = "is not in node_modules";
    for (const each of names) {
      const version = foldersAbove(importer)
        .map((folder) => readManifest(join(folder, "node_modules", each, "package.json")).version).find(Boolean);
      if (!version) continue;
      if (range && /\d/.test(range) && !bun.semver.satisfies(version, range)) found = `is ${version} in node_modules`;
      // Bun's own answer heeds the conditions of the target.
      else return specifier === each + subpath ? undefined : tryResolve(each + subpath, dirname(importer));
    }
    const advice = registry === "jsr"
      ? `run "npx jsr add ${name}"`
      : 'put "nodeModulesDir": "auto" in deno.json and run "deno install"';
    const reason = `${quote(mapped)} ${found}; ${advice}`;
    if (found.endsWith("not in node_modules")) this.reasons.set(specifier, reason);
    else this.#refuse(specifier, importer, reason);
    return undefined;
  }

  #refuse(specifier: string, importer: string, reason: string): void {
    const source = readFileSync(importer, "utf8");
    const offset = Math.max(...['"', "'"].map((mark) => source.indexOf(mark + specifier + mark)));
    this.problems.add(
      fileMessage(relative(".", importer), reason, offset < 0 ? undefined : positionAt(source, offset)),
    );
  }
}

function tryResolve(specifier: string, folder: string): string | undefined {
  try {
    return bun.resolveSync(specifier, folder + sep);
  } catch {
    return undefined;
  }
}
