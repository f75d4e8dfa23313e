// A foreign usage line as a tree of words, before anything is known about them.
import { endOfBracket, splitOutside } from "./brackets.ts";

export interface Word {
  word: string;
  repeats?: boolean;
}

export interface Group {
  isOptional: boolean;
  alternatives: FormNode[][];
  repeats?: boolean;
}

export type FormNode = Word | Group;

const DEEPEST_NESTING = 20;

export function readForm(written: string): FormNode[] {
  // `[< in [> out]]` is for the shell to read.
  const text = written.replace(/\[< \w+( \[> \w+\])?\]|\[> \w+\]|(^| )> \S+$/g, "").replace(/(?<!\S)"([A-Z_]+)"/g, "$1")
    // clap puts a required choice of options in angle brackets.
    .replace(/<(--?\w(?:[^<>]|<[^<>]*>)*)>/g, "($1)")
    // `[--input, -i]` are two spellings, and `[glob*]` repeats.
    .replace(/(?<=\[--?[\w-]+), ?(?=--?[\w-]+\])/g, "|").replace(/(?<=[[|]\w+)\*\]/g, "]...");
  // Outside brackets, `<file>|<folder> <command>` chooses only between its neighbours.
  const words = splitOutside(splitOutside(text, "|").join("|"), " ");
  return readSequence(words.map((word) => splitOutside(word, "|").length > 1 ? `(${word})` : word), 0);
}

function readSequence(words: readonly string[], depth: number): FormNode[] {
  const nodes: FormNode[] = [];
  for (const written of words.flatMap(splitNeighbours)) {
    const word = written.replace(/^\.{3}(?=.)|(\.{2,}|…)$/g, "");
    if (word && word !== "[...]") nodes.push(readNode(word, depth));
    if (nodes.length && (word !== written || word === "[...]" || /\.{2,}>$/.test(word))) nodes.at(-1)!.repeats = true;
  }
  return nodes;
}

/** `[-a][-b]` */
function splitNeighbours(word: string): string[] {
  return /^(\[[^[\]]*\]){2,}$/.test(word) ? word.split(/(?<=\])/) : [word];
}

function readNode(word: string, depth: number): FormNode {
  const isGroup = "[({".includes(word[0]!) && endOfBracket(word, 0) === word.length && depth < DEEPEST_NESTING;
  if (!isGroup) return { word: withoutStrayBrackets(word) };
  const alternatives = splitOutside(word.slice(1, -1), word[0] === "{" ? "|," : "|");
  if (word[0] === "{" && alternatives.length < 2) return { word: `<${alternatives[0] ?? "value"}>` };
  return {
    isOptional: word[0] === "[",
    alternatives: alternatives.map((each) => readSequence(splitOutside(each, " "), depth + 1)),
  };
}

function withoutStrayBrackets(word: string): string {
  return /[[(]/.test(word) ? word : word.replace(/[\])]+$/, "") || word;
}

export function wordsIn(nodes: readonly FormNode[]): Word[] {
  return nodes.flatMap((node) => "word" in node ? [node] : node.alternatives.flatMap(wordsIn));
}

export function isOptionWord(node: FormNode | undefined): node is Word & { word: `-${string}` } {
  return !!node && "word" in node && /^-(?!-?$)/.test(node.word);
}
