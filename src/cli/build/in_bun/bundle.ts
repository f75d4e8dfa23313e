// Bundles the tool with the sources of docroute, in which some modules are replaced.
import { existsSync, readFileSync } from "node:fs";
import { basename, extname, join, relative, resolve, sep } from "node:path";
import type { Output } from "../../../host/io.ts";
import { escapeForPattern } from "../../../text/escape_pattern.ts";
import { fileMessage, FileProblem } from "../../problems.ts";
import { scan, type Token } from "../../source/scan.ts";
import type { Request } from "../state.ts";
import { type AbsentImports, absentImportsIn, throwForAbsent } from "./absent.ts";
import { type BuildLog, bun, type PluginBuilder } from "./bun_api.ts";
import { isOfDocroute, Resolver } from "./resolver.ts";
import { optionsIn } from "./words.ts";

export interface Bundle {
  entry: string;
  /** The JavaScript files that were written, with the entry. */
  modules: string[];
  /** The names of those that hold nothing but docroute's code. */
  docrouteChunks: string[];
  /** The other files that were written. */
  assets: string[];
  /** The author's files that went into it, from the current folder. */
  ownFiles: string[];
  absent: AbsentImports;
}

const IS_MAIN = /^(import\.meta\.main|require\.main===?module)$/;

/** Writes into the folder `name` of the work folder. `replaced` has code by its path within docroute. */
export async function bundle(
  request: Request,
  name: string,
  replaced: Record<string, string>,
  { absent, ...options }: { absent?: AbsentImports; define?: object; target?: string },
  output: Output,
): Promise<Bundle> {
  const sources = new Map(Object.entries(replaced).map(([path, code]) => [join(request.docroute, path), code]));
  const main = withMainAsTrue(readFileSync(request.entry, "utf8"));
  if (main) sources.set(request.entry, main);
  const resolver = new Resolver(request);
  function setup(builder: PluginBuilder): void {
    if (absent) throwForAbsent(builder, absent);
    builder.onResolve({ filter: /^[^./]/ }, (args) => resolver.resolve(args));
    const escaped = [...sources.keys()].map(escapeForPattern);
    builder.onLoad(
      { filter: new RegExp(`^(${escaped.join("|")})$`) },
      ({ path }) => ({ contents: sources.get(path)!, loader: loaderFor(path) }),
    );
  }

  const given = optionsIn(request.words);
  const outdir = join(request.work, name);
  const { success, logs, outputs, metafile } = await bun.build({
    ...given,
    ...options,
    // Bun would put in the value that the variable has now.
    define: { "process.env.NODE_ENV": "process.env.NODE_ENV", ...options.define, ...given.define },
    entrypoints: [request.entry],
    outdir,
    naming: { entry: "entry.js", chunk: "chunk-[hash].js", asset: "asset-[hash].[ext]" },
    splitting: true,
    minify: { keepNames: true, whitespace: false, syntax: false, identifiers: false },
    plugins: [{ name: "docroute", setup }],
    metafile: true,
    throw: false,
  });
  for (const line of resolver.problems) output.write(line);
  for (const log of logs.filter(({ level }) => level === "error")) output.write(lineFor(log, request.entry, resolver));
  if (!success || resolver.problems.size) throw new FileProblem("cannot be bundled, so nothing was written");

  const isOwn = (file: string) =>
    existsSync(file) && !isOfDocroute(file, request.docroute) &&
    !relative(request.entry, file).split(sep).includes("node_modules");
  const written = outputs.filter(({ kind }) => kind !== "sourcemap");
  return {
    entry: join(outdir, "entry.js"),
    modules: written.filter(({ kind }) => kind !== "asset").map(({ path }) => path),
    docrouteChunks: Object.entries(metafile.outputs)
      .filter(([, { inputs }]) => Object.keys(inputs).every((file) => isOfDocroute(resolve(file), request.docroute)))
      .map(([file]) => basename(file)),
    assets: written.filter(({ kind }) => kind === "asset").map(({ path }) => path),
    absent: absentImportsIn(metafile, request.words),
    ownFiles: Object.keys(metafile.inputs).map((file) => resolve(file)).filter(isOwn).map((file) => relative(".", file))
      .sort(),
  };
}

/**
 * Settles the entry's question whether it is the program, and gives nothing if it does not ask. Bun's answer needs
 * `node:module` on Node, and is wrong if the entry's code lands in a chunk that a lazy command shares.
 */
function withMainAsTrue(source: string): string | undefined {
  const tokens = withSubstitutions(scan(source));
  let result = source;
  for (const [index, { text, start }] of tokens.entries()) {
    if (text !== "import" && text !== "require" || tokens[index - 1]?.text === ".") continue;
    const last = tokens.slice(index, index + 7).find(({ end }) =>
      IS_MAIN.test(source.slice(start, end).replace(/\s/g, ""))
    );
    // The same length keeps the later tokens, and the columns of errors, in their places.
    if (last) result = result.slice(0, start) + "true".padEnd(last.end - start) + result.slice(last.end);
  }
  return result === source ? undefined : result;
}

/** The tokens, and after each template those of its substitutions. */
function withSubstitutions(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((
    token,
  ) => [token, ...(token.parts ?? []).filter((part) => Array.isArray(part)).flatMap(withSubstitutions)]);
}

function loaderFor(path: string): string {
  return /^\.[cm]?([jt]sx?)$/.exec(extname(path))?.[1] ?? "ts";
}

function lineFor({ message, position, specifier = "" }: BuildLog, entry: string, resolver: Resolver): string {
  const reason = resolver.reasons.get(specifier) ?? message;
  const at = position && position.line > 0 ? { line: position.line, column: position.column } : undefined;
  return fileMessage(relative(".", position?.file || entry), reason, at);
}
