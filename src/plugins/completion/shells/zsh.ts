import { columnsOf } from "../../../usage/columns.ts";
import { escapeControls } from "../../../usage/quote.ts";
import { ASK, descriptionOf, functionName, posixQuote, type Shell } from "./shell.ts";

export const zsh: Shell = {
  setUp: (programName) => `source <(${programName} completion zsh)`,
  script(programName) {
    const [fn, name] = [functionName(programName), posixQuote(programName)];
    return `#compdef ${/^[\w.+-]+$/.test(programName) ? programName : ""}
${fn}() {
  local program=\${(Q)words[1]} value display result=1
  local -a fields values displays
  [[ $program == */* && -x $program ]] || program=${name}
  local line="\${(j: :)words[1,CURRENT-1]} $compstate[quote]$PREFIX"
  fields=("\${(@0)"$("$program" completion ${ASK} zsh "$line" 2>/dev/null </dev/null)"}")
  for value display in "\${(@)fields[3,-2]}"; do
    values+=("$value")
    displays+=("$display")
  done
  compadd -l -d displays -a values && result=0
  if [[ $fields[2] == (files|folders) ]]; then
    [[ $PREFIX == -*=* ]] && compset -P 1 '*='
    if [[ $fields[2] == files ]]; then _files; else _path_files -/; fi && result=0
  fi
  return result
}
compdef ${fn} ${name}
# Loaded from $fpath, this file runs in answer to the first Tab.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${fn} "$@"; fi
`;
  },
  fields(suggestions) {
    const width = suggestions.reduce((most, { value }) => Math.max(most, columnsOf(value)), 0);
    return suggestions.flatMap((suggestion) => {
      const [{ value }, about] = [suggestion, descriptionOf(suggestion)];
      return [value, escapeControls(about ? `${value}${" ".repeat(width - columnsOf(value))}  -- ${about}` : value)];
    });
  },
};
