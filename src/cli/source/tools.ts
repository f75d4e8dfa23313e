// Which tool a text belongs to, from the routers in the code around it. No code runs.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { specifiersIn } from "./declarations.ts";
import type { Evaluator } from "./evaluate.ts";
import { isModule, USAGE_SUFFIX } from "./find_files.ts";
import { importedUsage } from "./module_values.ts";
import type { SourceFile, SourceFiles } from "./source_file.ts";
import { hasHandler, routerNamesIn, type WrittenText } from "./written_texts.ts";

/** A module that makes a router. */
export interface Tool {
  entry: SourceFile;
  /** Left out if it cannot be worked out, or if the module makes routers of several names. */
  name?: string;
  /** The entry and all that it imports, up to the entries of other tools. */
  files: Set<SourceFile>;
  /** The files that hold the texts of its commands and groups. */
  commands: Set<SourceFile>;
}

/** How far below its entry a command is looked for, as in `commands/stack/net/ping.ts`. */
const MOST_LEVELS = 3;

export class Tools {
  readonly #files: SourceFiles;
  readonly #evaluator: Evaluator;
  readonly #given: readonly SourceFile[];
  readonly #byEntry = new Map<SourceFile, Tool | undefined>();
  readonly #byFolder = new Map<string, SourceFile[]>();

  /** The `given` files are searched for routers wherever they lie. */
  constructor(files: SourceFiles, evaluator: Evaluator, given: readonly SourceFile[]) {
    this.#files = files;
    this.#evaluator = evaluator;
    this.#given = given;
  }

  /** The name that a text's usage lines must start with, if that is certain. */
  programOf({ file, kind, isCommand }: WrittenText): string | undefined {
    if (kind !== "usage" || !isCommand) return undefined;
    const tools = this.around(file);
    const owners = tools.filter(({ commands }) => commands.has(file));
    const isNew = !owners.length && tools.length === 1 && looksLikeCommandOf(tools[0]!, file);
    const names = new Set((isNew ? tools : owners).map(({ name }) => name));
    return names.size === 1 ? [...names][0] : undefined;
  }

  around(file: SourceFile): Tool[] {
    return [...new Set([...this.#given, ...this.modulesAround(file)])].flatMap((each) => this.madeIn(each) ?? []);
  }

  /** The modules in a file's folder and above it, as far as its project goes, and in the usual folders for entries. */
  modulesAround(file: SourceFile): SourceFile[] {
    const modules: SourceFile[] = [];
    for (let folder = dirname(file.name), levels = 0; levels <= MOST_LEVELS; folder = join(folder, ".."), levels++) {
      modules.push(...[".", "src", "bin"].flatMap((name) => this.#modulesIn(join(folder, name))));
      if (isProjectRoot(folder)) break;
    }
    return modules;
  }

  madeIn(entry: SourceFile): Tool | undefined {
    if (!this.#byEntry.has(entry)) this.#byEntry.set(entry, this.#isEntry(entry) ? this.#read(entry) : undefined);
    return this.#byEntry.get(entry);
  }

  #isEntry(file: SourceFile): boolean {
    return file.text.includes("createRouter") && routerNamesIn(file, this.#evaluator).length > 0;
  }

  #read(entry: SourceFile): Tool {
    const names = new Set(routerNamesIn(entry, this.#evaluator));
    const [files, commands] = [new Set([entry]), new Set<SourceFile>()];
    for (const file of files) {
      for (const specifier of specifiersIn(file.tokens)) {
        const other = this.#files.imported(file, specifier);
        if (other && !this.#isEntry(other)) files.add(other);
      }
      const isGroup = /<command>/.test(file.text) && isModule(file.name) &&
        !/\b(createParser|docopt)\(/.test(file.text);
      if (!hasHandler(file) && !isGroup) continue;
      commands.add(file);
      const holder = this.#files.imported(
        file,
        importedUsage(file.tokens)?.replace(/\.docopt\.[jt]s$/, USAGE_SUFFIX) ?? "",
      );
      if (holder) [files, commands].forEach((set) => set.add(holder));
    }
    return { entry, name: names.size === 1 ? [...names][0] : undefined, files, commands };
  }

  #modulesIn(folder: string): SourceFile[] {
    if (!this.#byFolder.has(folder)) {
      const names = attempt(() => readdirSync(folder))?.filter(isModule).sort() ?? [];
      this.#byFolder.set(folder, names.flatMap((name) => this.#files.tryOpen(join(folder, name)) ?? []));
    }
    return this.#byFolder.get(folder)!;
  }
}

/** A new command may not be in its router yet. It lies beside the others, or below the entry if there are none. */
function looksLikeCommandOf({ entry, commands }: Tool, file: SourceFile): boolean {
  if (!hasHandler(file)) return false;
  if (!commands.size) return file.path.startsWith(dirname(entry.path) + sep);
  return [...commands].some(({ path }) => dirname(path) === dirname(file.path));
}

function isProjectRoot(folder: string): boolean {
  const marks = ["package.json", "deno.json", "deno.jsonc", ".git"];
  return attempt(() => marks.some((name) => existsSync(resolve(folder, name)))) ?? true;
}

/** A folder may be missing, or closed to us. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
