// The usage texts of a file, as far as they can be read without running it.
import { type Evaluator, type Value, wordOf } from "./evaluate.ts";
import { isModule } from "./find_files.ts";
import { bindingsOf } from "./module_values.ts";
import type { SourceFile } from "./source_file.ts";
import { type TracedText, valueOf, wholeFile } from "./traced_text.ts";

export interface WrittenText {
  /** The file that declares it. Its pieces may stand in others. */
  file: SourceFile;
  /** A command's text or a usage file; the argument of `createParser` or `docopt`; or the `options` of a router. */
  kind: "usage" | "parser" | "options";
  /** Where its expression starts in the file. */
  start: number;
  /** Left out if only running the module can tell what the text says. */
  pieces?: TracedText;
  /** It is exported as `usage`, or stands in `defineCommand` or beside a `handler`. */
  isCommand?: boolean;
  /** The aliases that its module gives it, if they are literal. */
  aliases?: string[];
}

export function textsWrittenIn(file: SourceFile, evaluator: Evaluator): WrittenText[] {
  if (!isModule(file.name)) return [{ file, kind: "usage", start: 0, isCommand: true, pieces: wholeFile(file) }];
  const written = (kind: WrittenText["kind"], index: number, value: Value | undefined): WrittenText[] =>
    value?.kind === "string" && valueOf(value.text)
      ? [{ file, kind, start: file.tokens[index]!.start, pieces: value.text }]
      : [];
  const parsed = callsOf(/^(createParser|docopt)$/, file)
    .flatMap((index) => written("parser", index, evaluator.valueAt(file, index)));
  const options = callsOf(/^createRouter$/, file)
    .flatMap((index) => written("options", index, memberOf(evaluator.valueAt(file, index), "options")));
  const named = textsNamedUsage(file, evaluator);
  // A constant and the call that takes it are one text. It is a command's only if there is a handler for it.
  const texts = [...options, ...hasHandler(file) ? [...named, ...parsed] : [...parsed, ...named]];
  const keys = texts.map(({ pieces }) => pieces?.map(({ file, offsets }) => `${file.path}:${offsets[0]}`).join());
  return texts.filter((_, index) => !keys[index] || keys.indexOf(keys[index]) === index)
    .sort((a, b) => a.start - b.start);
}

/** The texts that a module calls `usage`, whatever it does with them. */
export function textsNamedUsage(file: SourceFile, evaluator: Evaluator): WrittenText[] {
  const { tokens } = file;
  const bindings = bindingsOf("usage", tokens);
  const aliasLists = bindingsOf("aliases", tokens);
  const handlers = bindingsOf("handler", tokens).map(({ scope }) => scope);
  return bindings.flatMap(({ form, start, inCommand, scope }) => {
    // A lone text's aliases may stand in a command that only names the constant.
    const listed = aliasLists.find((each) => each.scope === scope || bindings.length === 1 && each.inCommand)?.literal;
    const isCommand = form === "export" || inCommand || handlers.includes(scope);
    const text: WrittenText = {
      file,
      kind: "usage",
      start: tokens[start]!.start,
      isCommand,
      aliases: Array.isArray(listed) ? listed : undefined,
    };
    const value = evaluator.valueAt(file, start);
    if (value?.kind !== "string" || !value.text.length) {
      return form === "export" || inCommand && tokens[start]!.text === '"' ? text : [];
    }
    const isOwn = value.text.some((piece) => piece.file === file) && /usage:/i.test(valueOf(value.text));
    return form === "export" || inCommand || isOwn ? { ...text, pieces: value.text } : [];
  });
}

/** The `name` of each router that a module makes, or `undefined` where it cannot be worked out. */
export function routerNamesIn(file: SourceFile, evaluator: Evaluator): (string | undefined)[] {
  return callsOf(/^createRouter$/, file).map((index) => wordOf(memberOf(evaluator.valueAt(file, index), "name")));
}

export function hasHandler({ tokens }: SourceFile): boolean {
  return tokens.some(({ text }) => text === "handler");
}

/** The index of the first argument of each call of such a function. */
function callsOf(name: RegExp, { tokens }: SourceFile): number[] {
  return tokens.flatMap(({ text }, index) => {
    if (!name.test(text) || tokens[index - 1]?.text === "function") return [];
    let open = index + 1;
    if (tokens[open]?.text === "<") { while (tokens[open] && tokens[open]!.text !== "(") open++; }
    return tokens[open]?.text === "(" && tokens[open + 1] ? open + 1 : [];
  });
}

function memberOf(value: Value | undefined, name: string): Value | undefined {
  return value?.kind === "object" ? value.member(name) : undefined;
}
