// Each script passes the line to the tool and shows its reply as data. None evaluates a word of either.

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

/** The word by which a script asks for a reply: `tool completion __reply <shell> <line> [<word breaks>]`. */
export const ASK = "__reply";

export function scriptFor(shell: Shell, tool: string): string {
  const fn = `_docroute_${tool.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}`)}`;
  const name = `'${shell === "fish" ? tool.replace(/['\\]/g, "\\$&") : tool.replaceAll("'", "'\\''")}'`;

  if (shell === "bash") {
    return `${fn}() {
  local program=\${COMP_WORDS[0]} field fields=()
  [[ $program == */* && -x $program ]] || program=${name}
  while IFS= read -r -d '' field; do
    fields+=("$field")
  done < <("$program" completion ${ASK} bash "\${COMP_LINE:0:COMP_POINT}" "$COMP_WORDBREAKS" 2>/dev/null </dev/null)
  COMPREPLY=("\${fields[@]:2}")
  case \${fields[1]-} in
    files) compopt -o default 2>/dev/null ;;
    folders) compopt -o dirnames 2>/dev/null ;;
  esac
  return 0
}
complete -F ${fn} -- ${name}
`;
  }
  if (shell === "zsh") {
    return `#compdef ${/^[\w.+-]+$/.test(tool) ? tool : ""}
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
  }
  return `function ${fn}
    set -l program (commandline -opc)[1]
    string match -q -- '*/*' $program; and test -x $program; or set program ${name}
    type -q -- $program; or return
    set -l line (commandline -pc | string collect)
    set -l fields ($program completion ${ASK} fish "$line" 2>/dev/null </dev/null | string split0)
    if set -q fields[3]
        string join0 -- $fields[3..-1] | string split0
    end
    # fish completes paths for a command that it does not know.
    set -l unknown "${fn}_paths "(commandline -ct | string collect --allow-empty)
    switch "$fields[2]"
        case files
            complete -C "$unknown"
        case folders
            complete -C "$unknown" | string match -- '*/'
    end
end
complete -c ${name} -e
complete -c ${name} -f -a '(${fn})'
`;
}
