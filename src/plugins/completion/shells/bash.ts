import { posixQuote } from "../../../text/shell_word.ts";
import { type ShellLine, splitShellLine } from "../shell_line.ts";
import { ASK, functionName, type Shell } from "./shell.ts";

// The script must run on bash 3.2, as macOS has. That cannot turn its own file completion on for one Tab, and no bash
// can show files beside other words, so the script can list them too.
export const bash: Shell<ShellLine> = {
  setUp: (programName) => `eval "$(${programName} completion bash)"`,
  script(programName) {
    const [fn, name] = [functionName(programName), posixQuote(programName)];
    return `# Expands ~ and plain variables, and nothing that could run a command.
${fn}__expand() {
  local rest=$1 result= home='^(~[A-Za-z0-9._-]*)(/.*)$' variable='^([^$]*)[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(.*)$' name
  if [[ $rest =~ $home ]]; then
    rest=\${BASH_REMATCH[2]}
    eval "result=\${BASH_REMATCH[1]}"
  fi
  while [[ $rest =~ $variable ]]; do
    name=\${BASH_REMATCH[2]} rest=\${BASH_REMATCH[3]}
    result=$result\${BASH_REMATCH[1]}\${!name-}
  done
  printf %s "$result$rest"
}
# Prints the typed text with the rest of each path that it may start.
${fn}__paths() (
  kind=$1 quote=$2 typed=$3 name=\${4##*/} status=1
  folder=\${4%"$name"}
  [[ -d $folder ]] || folder=$(${fn}__expand "$folder")
  set +f
  shopt -s nullglob
  shopt -u failglob nocaseglob
  for path in "$folder$name"*; do
    rest=\${path:\${#folder}+\${#name}} text=
    if [[ -d $path ]]; then rest=$rest/; elif [[ $kind == folders ]]; then continue; fi
    if [[ $quote ]]; then
      for ((index = 0; index < \${#rest}; index++)); do
        case \${rest:index:1} in
          [\\'\\"\\\\\\$\\\`\\!]) text=$text$quote\\\\\${rest:index:1}$quote ;;
          *) text=$text\${rest:index:1} ;;
        esac
      done
      [[ $text != *"$quote" ]] || text=$text$quote
    elif [[ $rest ]]; then
      printf -v text %q "$rest"
    fi
    printf '%s\\0' "$typed$text"
    status=0
  done
  exit $status
)
${fn}() {
  local program=\${COMP_WORDS[0]//[\\"\\'\\\\]/} field fields index
  [[ $program != *[~$]* ]] || program=$(${fn}__expand "$program")
  [[ $program == */* && -x $program ]] || program=${name}
  fields=() COMPREPLY=()
  while IFS= read -r -d '' field; do
    if ((\${#fields[@]} < 7)); then fields+=("$field"); else COMPREPLY+=("$field"); fi
  done < <("$program" completion ${ASK} bash "\${COMP_LINE:0:COMP_POINT}" "$COMP_WORDBREAKS" 2>/dev/null </dev/null)
  local kind=\${fields[1]-files} space=\${fields[2]-space} quote=\${fields[3]-} typed=\${fields[4]-\${2-}}
  local path=\${fields[5]-\${2-}} tail=\${fields[6]-\${2-}} compopt=
  type compopt >/dev/null 2>&1 && compopt=yes
  if [[ $kind == none ]]; then
    :
  elif [[ $compopt && \${#COMPREPLY[@]} -eq 0 && \${#tail} -le \${#path} ]]; then
    if [[ $kind == files ]]; then compopt -o bashdefault -o default; else compopt -o dirnames; fi
  else
    while IFS= read -r -d '' field; do
      COMPREPLY+=("$field")
      [[ $field != */ ]] || space=
    done < <(${fn}__paths "$kind" "$quote" "$typed" "$path" || ${fn}__paths "$kind" "$quote" "$typed" "$tail")
  fi
  if [[ $space && $compopt ]]; then
    compopt +o nospace
  elif [[ $space && ! $quote ]]; then
    for ((index = 0; index < \${#COMPREPLY[@]}; index++)); do COMPREPLY[index]="\${COMPREPLY[index]} "; done
  fi
  return 0
}
complete -o nospace -F ${fn} -- ${name}
`;
  },
  read: ([line = "", breaks]) => splitShellLine(line, { breaks }),
  fields: ({ suggestions, prefix = "" }, line) => [
    suggestions.some(({ space }) => space === false) ? "" : "space",
    line.quote ?? "",
    line.replaced,
    line.current.slice(prefix.length),
    line.current.slice(line.kept),
    ...suggestions.map(({ value }) => replacementFor(value, line)),
  ],
};

/** What bash must put in place of the end of the word, to read the word back as `value`. */
export function replacementFor(value: string, { kept, quote = "" }: ShellLine): string {
  const special = quote === "'" ? /['\p{Cc}]/gu : quote ? /["\\$`!\p{Cc}]/gu : /[^\w@%+=:,./\u00a0-\u{10ffff}-]/gu;
  const quoted = value.slice(kept).replace(special, (character) => {
    // bash 3.2 has no `\u`, so these go as bytes.
    if (/\p{Cc}/u.test(character)) return `${quote}$'${encodeURIComponent(character).replaceAll("%", "\\x")}'${quote}`;
    return quote === "'" || character === "!" ? `${quote}\\${character}${quote}` : `\\${character}`;
  });
  // bash closes the quote itself, unless the text seems to have done so.
  return quote && quoted.endsWith(quote) ? quoted + quote : quoted;
}
