import { columnsOf } from "../../../text/columns.ts";
import { escapeControls } from "../../../text/quote.ts";
import { posixQuote } from "../../../text/shell_word.ts";
import { splitShellLine } from "../shell_line.ts";
import { ASK, descriptionOf, functionName, type Shell, type Suggestion } from "./shell.ts";

export const zsh: Shell = {
  setUp: (programName) => `source <(${programName} completion zsh)`,
  script(programName) {
    const [fn, name] = [functionName(programName), posixQuote(programName)];
    return `#compdef ${/^[\w.+-]+$/.test(programName) ? programName : ""}
${fn}() {
  local program=\${(Q)words[1]} value display space result=1
  local -a fields values displays open_values open_displays match mbegin mend
  # Expands ~ and plain variables, and nothing that could run a command.
  program=\${program//(#b)\\$[\\{]#([A-Za-z_][A-Za-z0-9_]#)[\\}]#/\${(P)match[1]}}
  if [[ $program == \\~/* ]]; then
    program=$HOME\${program#?}
  elif [[ $program == (#b)\\~([[:alnum:]._-]##)(/*) ]]; then
    program=\${nameddirs[$match[1]]:-$userdirs[$match[1]]}$match[2]
  fi
  [[ $program == */* && -x $program ]] || program=${name}
  local line="\${(j: :)words[1,CURRENT-1]} $compstate[quote]$PREFIX"
  fields=("\${(@0)"$("$program" completion ${ASK} zsh "$line" 2>/dev/null </dev/null)"}")
  for value display space in "\${(@)fields[5,-2]}"; do
    if [[ -n $space ]]; then
      values+=("$value") displays+=("$display")
    else
      open_values+=("$value") open_displays+=("$display")
    fi
  done
  compadd -l -d displays -a values && result=0
  compadd -l -S '' -d open_displays -a open_values && result=0
  if [[ $fields[2] != none ]]; then
    [[ -z $fields[3] ]] || compset -P $fields[4] "*\${(b)fields[3]}"
    if [[ $fields[2] == folders ]]; then _path_files -/; else _files; fi && result=0
  fi
  return result
}
compdef ${fn} ${name}
# Loaded from $fpath, this file runs in answer to the first Tab.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${fn} "$@"; fi
`;
  },
  read: ([line = ""]) => splitShellLine(line),
  fields({ suggestions, prefix = "" }) {
    // zsh holds the word with its backslashes, so a length would not do. A path starts after the nth of a character.
    const characters = [...prefix];
    const last = characters.at(-1) ?? "";
    return [last, `${characters.filter((each) => each === last).length}`, ...matchesOf(suggestions)];
  },
};

/** Three fields for each suggestion: its row, and whether a space follows. */
export function matchesOf(suggestions: readonly Suggestion[]): string[] {
  return rowsOf(suggestions).flatMap((row, index) => [...row, suggestions[index]!.space === false ? "" : "space"]);
}

/** Each value, and its line in zsh's list. */
export function rowsOf(suggestions: readonly Suggestion[]): [value: string, display: string][] {
  const width = suggestions.reduce((most, { value }) => Math.max(most, columnsOf(value)), 0);
  return suggestions.map((suggestion) => {
    const [{ value }, about] = [suggestion, descriptionOf(suggestion)];
    return [value, escapeControls(about ? `${value}${" ".repeat(width - columnsOf(value))}  -- ${about}` : value)];
  });
}
