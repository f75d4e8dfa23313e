// Lints the texts of files, and says where each finding is written. `check`, its fixes and the linters' plugin share it.
import type { Finding } from "../lint/finding.ts";
import { lint } from "../lint/lint.ts";
import { FileProblem } from "../problems.ts";
import { Evaluator } from "./evaluate.ts";
import { type FileEdit, fileEditOf } from "./file_edits.ts";
import { isModule } from "./find_files.ts";
import { silencedIn } from "./silenced.ts";
import { type SourceFile, SourceFiles } from "./source_file.ts";
import { Tools } from "./tools.ts";
import { type Piece, pieceAt, type Span, spanOf, type TracedText, valueOf } from "./traced_text.ts";
import { textsWrittenIn, type WrittenText } from "./written_texts.ts";

/** A text whose value is known. */
export type KnownText = WrittenText & { pieces: TracedText };

/** A finding, at its place in a file. */
export interface PlacedFinding extends Span {
  finding: Finding;
  /** The texts that have it. Several may, if it stands in a block that they share. */
  texts: KnownText[];
  /** The finding's message. If only some of the texts that share its place have it, this names their files. */
  message: string;
  /** Where its first text takes the place from another file. */
  via?: Span;
  /** Left out if its fix cannot be written into the files. */
  edits?: FileEdit[];
  /** The edits are certain, for each text that they would change. */
  isCertain: boolean;
}

export class Review {
  readonly files: SourceFiles;
  readonly tools: Tools;
  readonly #evaluator: Evaluator;
  readonly #ignored: readonly string[];
  readonly #silenced = new Map<SourceFile, string[] | FileProblem>();

  /** `names` are the files that are checked together, and `unsaved` is as for `SourceFiles`. */
  constructor(names: readonly string[], ignored: readonly string[] = [], unsaved?: ReadonlyMap<string, string>) {
    this.files = new SourceFiles(unsaved);
    this.#evaluator = new Evaluator(this.files);
    this.tools = new Tools(this.files, this.#evaluator, names.flatMap((name) => this.files.tryOpen(name) ?? []));
    this.#ignored = ignored;
  }

  textsIn(file: SourceFile): WrittenText[] {
    return textsWrittenIn(file, this.#evaluator);
  }

  knownTextsIn(files: Iterable<SourceFile>): KnownText[] {
    return [...new Set(files)].flatMap((file) => this.textsIn(file)).filter((text): text is KnownText => !!text.pieces);
  }

  /** The texts that have a piece in one of the files, among those of the modules and the tools around them. */
  textsUsing(files: ReadonlySet<SourceFile>): KnownText[] {
    const near = [...files].flatMap((file) => [
      ...this.tools.modulesAround(file),
      ...this.tools.around(file).flatMap((tool) => [...tool.files]),
    ]);
    return this.knownTextsIn(near.filter(({ name }) => isModule(name)))
      .filter(({ pieces }) => pieces.some(({ file }) => files.has(file)));
  }

  /** The names that a file's comments silence, or what is wrong with such a comment. */
  silencedIn(file: SourceFile): string[] | FileProblem {
    try {
      if (!this.#silenced.has(file)) this.#silenced.set(file, file.tokens.length ? silencedIn(file) : []);
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      this.#silenced.set(file, error);
    }
    return this.#silenced.get(file)!;
  }

  /** A faulty comment silences everything, as it is not known what it was meant for. */
  isSilenced(name: string, files: readonly SourceFile[]): boolean {
    return this.#ignored.includes(name) ||
      files.map((file) => this.silencedIn(file)).some((names) => !Array.isArray(names) || names.includes(name));
  }

  /** The findings of the texts that are not silenced, each once. */
  findingsIn(
    texts: readonly KnownText[],
    programOf = (text: KnownText): string | undefined => this.tools.programOf(text),
  ): PlacedFinding[] {
    const found = new Map<string, PlacedFinding>();
    const sharing = (span: Span) => texts.filter(({ pieces }) => pieces.some((piece) => holds(piece, span)));
    for (const text of texts) {
      const { pieces, aliases, kind } = text;
      const counts = new Map<string, number>();
      for (
        const finding of lint(valueOf(pieces), { aliases, program: programOf(text), isOptionsOnly: kind === "options" })
      ) {
        const piece = pieceAt(pieces, finding.at, finding.end);
        const span = spanOf(piece);
        if (this.isSilenced(finding.name, [text.file, span.file])) continue;
        const edits = this.#editsOf(finding, pieces);
        // One text may have several findings of one name at one place.
        const place = `${span.file.path}:${span.start}:${finding.name}`;
        counts.set(place, (counts.get(place) ?? 0) + 1);
        const key = `${place}:${counts.get(place)}`;
        const isCertain = !!edits && finding.fix!.isCertain;
        const same = found.get(key);
        if (!same) {
          found.set(key, {
            ...span,
            finding,
            texts: [text],
            via: piece.via,
            edits,
            isCertain,
            message: finding.message,
          });
        } else {
          same.texts.push(text);
          same.isCertain &&= isCertain && keyOf(edits) === keyOf(same.edits);
        }
      }
    }
    return [...found.values()].map((each) => {
      const isInAll = (span: Span) => sharing(span).every((text) => each.texts.includes(text));
      const users = new Set(each.texts.filter(({ file }) => file !== each.file).map(({ file }) => file.name));
      const message = isInAll(each) || !users.size
        ? each.message
        : `${each.message} (as used in ${[...users].join(", ")})`;
      return { ...each, message, isCertain: each.isCertain && each.edits!.every(isInAll) };
    });
  }

  #editsOf({ fix, name }: Finding, pieces: TracedText): FileEdit[] | undefined {
    const edits = fix?.edits.map((edit) => fileEditOf(pieces, edit));
    if (!edits?.every((edit) => edit !== undefined)) return undefined;
    return this.isSilenced(name, edits.map(({ file }) => file)) ? undefined : edits;
  }
}

function holds({ file, offsets }: Piece, span: Span): boolean {
  return file === span.file && offsets[0]! <= span.start && span.start <= offsets.at(-1)!;
}

function keyOf(edits: readonly FileEdit[] = []): string {
  return JSON.stringify(edits.map(({ file, start, end, text }) => [file.path, start, end, text]));
}
