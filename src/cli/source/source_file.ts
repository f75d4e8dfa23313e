import { realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { withPlainLineEnds } from "../../text/decode.ts";
import { isCode } from "./find_files.ts";
import { scan, type Token } from "./scan.ts";
import { readAsSaved } from "./text_file.ts";

/** A file that holds usage texts, or parts of them. */
export interface SourceFile {
  /** As messages name it. */
  name: string;
  /** With no link in it, so two names of one file have the same path. */
  path: string;
  /** With its byte-order mark and its own line ends. */
  saved: string;
  /** With neither. All offsets count in this text. */
  text: string;
  /** None if it is no code. */
  tokens: Token[];
}

/** The files of one check. Each is read once. */
export class SourceFiles {
  readonly #files = new Map<string, SourceFile>();
  readonly #unsaved: ReadonlyMap<string, string>;

  /** `unsaved` has texts, by `pathOf` their files, that count instead of what is on the disk. */
  constructor(unsaved: ReadonlyMap<string, string> = new Map()) {
    this.#unsaved = unsaved;
  }

  /** Throws if the file cannot be read. */
  open(name: string): SourceFile {
    const path = pathOf(name);
    if (!this.#files.has(path)) {
      const saved = this.#unsaved.get(path) ?? readAsSaved(name);
      const text = withPlainLineEnds(saved);
      this.#files.set(path, {
        name,
        path,
        saved,
        text,
        tokens: /\.json$/.test(name) || isCode(name) ? tokensOf(path, text) : [],
      });
    }
    return this.#files.get(path)!;
  }

  /** Gives nothing for a file that is missing, is no text, or may not be read. */
  tryOpen(name: string): SourceFile | undefined {
    try {
      return this.#unsaved.has(pathOf(name)) || statSync(name).isFile() ? this.open(name) : undefined;
    } catch {
      return undefined;
    }
  }

  /** The file that a relative specifier leads to. */
  imported(importer: SourceFile, specifier: string): SourceFile | undefined {
    if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
    // A runtime looks beside the file itself, not beside a link to it.
    const [named, real] = [join(dirname(importer.name), specifier), join(dirname(importer.path), specifier)];
    const isLinked = pathOf(dirname(named)) !== pathOf(dirname(real));
    for (const name of candidatesFor(isLinked ? real : named)) {
      const file = this.tryOpen(name);
      if (file) return file;
    }
    return undefined;
  }
}

export function pathOf(name: string): string {
  try {
    return realpathSync(name);
  } catch {
    return name;
  }
}

function candidatesFor(name: string): string[] {
  const extensions = [".ts", ".tsx", ".js", ".jsx"];
  return [
    name,
    name.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    name.replace(/\.js$/, ".tsx"),
    ...extensions.map((extension) => name + extension),
    ...extensions.map((extension) => join(name, `index${extension}`)),
  ];
}

/** A linter asks for the same neighbours again for each file, and `--fix` for each round. */
const scanned = new Map<string, { text: string; tokens: Token[] }>();

function tokensOf(path: string, text: string): Token[] {
  if (scanned.get(path)?.text !== text) scanned.set(path, { text, tokens: scan(text) });
  return scanned.get(path)!.tokens;
}
