import { escapeControls } from "./quote.ts";

/** zsh expands a word that starts with `=`. */
const PLAIN_WORD = /^(?!=)[\w@%+=:,./-]+$/;

/** A word as one would type it at a POSIX shell. */
function shellWord(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  const [option = ""] = word.match(/^-[\w-]+=/) ?? [];
  const value = word.slice(option.length);
  return option + (escapeControls(value) === value ? posixQuote(value) : `$'${Array.from(value, escape).join("")}'`);
}

/** A whole command line in the same way, after its variables. */
export function shellLine(program: string, words: readonly string[], env: Record<string, string> = {}): string {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${shellWord(value)}`);
  return [...variables, program, ...words.map(shellWord)].join(" ");
}

export function posixQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** For `$'…'`. It writes bytes, as `\u` depends on the locale and bash 3.2 lacks it. */
function escape(character: string): string {
  if (escapeControls(character) === character) return character.replace(/['\\]/, "\\$&");
  return Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
