import { error, type Finding } from "./finding.ts";
import { rewrite } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { VALUE_NOUNS } from "./signatures.ts";
import { tokenSpan } from "./spans.ts";

const ARGUMENTS_HEADING = /^(positional arguments|positionals|arguments|args):$/i;

/** To commander and cobra, `[file]` and `files...` are arguments. Here a word in lower case is a command. */
export function bareArguments({ forms, grammar, lines }: Reading): Finding[] {
  const listed = listedArguments(lines);
  const commands = new Set(grammar.elements.filter(({ kind }) => kind === "command").map(({ name }) => name));
  return forms.flatMap(({ tokens }) =>
    tokens.flatMap((token, index) => {
      const { text } = token;
      if (!commands.has(text)) return [];
      const at = tokenSpan(token);
      const choices = /^\{([\w-]+(?:,[\w-]+)+)\}$/.exec(text)?.[1]?.split(",");
      const name = /^\{([\w-]+)\}$/.exec(text)?.[1];
      const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
      const isAlone = before === "[" && after === "]";
      const isNoun = VALUE_NOUNS.test(text) ||
        VALUE_NOUNS.test(text.split(/[_-]/).at(-1)!) && !/^(no|with|by)-/.test(text);
      const isValue = /^[a-z][\w-]*$/i.test(text) &&
        (listed.has(text) || after === "..." && (isNoun || text.endsWith("s")) || isAlone && isNoun);
      if (!choices && !name && !isValue) return [];
      const meant = choices ? `(${choices.join(" | ")})` : `<${name ?? text}>`;
      const message = `${text} is a command, which has to be typed just so; write ${meant}`;
      return error("bare-argument", at, choices ? message : `${message} for an argument`, rewrite(at, meant));
    })
  );
}

/** The bare names that stand under a heading for arguments. */
export function listedArguments(lines: readonly string[]): Set<string> {
  const names = new Set<string>();
  let isInList = false;
  for (const line of lines) {
    if (!line.startsWith(" ")) isInList = ARGUMENTS_HEADING.test(line);
    const name = isInList && /^ {2}(\w[\w-]*)( {2}|$)/.exec(line)?.[1];
    if (name) names.add(name);
  }
  return names;
}
