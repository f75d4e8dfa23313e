import { escapeControls } from "../../../text/quote.ts";
import { splitShellLine } from "../shell_line.ts";
import { ASK, descriptionOf, functionName, type Shell, type Suggestion } from "./shell.ts";

export const fish: Shell = {
  setUp: (programName) => `${programName} completion fish | source`,
  script(programName) {
    const [fn, name] = [functionName(programName), `'${programName.replace(/['\\]/g, "\\$&")}'`];
    return `function ${fn}
    set -l program (commandline -opc)[1]
    # Expands ~ and plain variables, and nothing that could run a command.
    for variable in (string match -ar -- '(?<=\\$)\\w+' $program)
        set program (string replace -- "{\\$$variable}" "\\$$variable" $program)
        set program (string replace -- "\\$$variable" "$$variable" $program)
    end
    if string match -q -- '~/*' $program
        set program $HOME(string sub -s 2 -- $program)
    else if set -l parts (string match -r -- '^~([\\w.-]+)(/.*)' $program)
        set program ~$parts[2]$parts[3]
    end
    string match -q -- '*/*' $program; and test -x $program; or set program ${name}
    set -l line (commandline -pc | string collect)
    set -l fields
    if type -q -- $program
        set fields ($program completion ${ASK} fish "$line" 2>/dev/null </dev/null | string split0)
    end
    if set -q fields[5]
        string join0 -- $fields[5..-1] | string split0
    end
    set -l path (commandline -ct | string collect --allow-empty)
    test -z "$fields[3]"; or set path (string escape -- $fields[4])
    # fish completes paths for a command that it does not know.
    set -l paths
    switch "$fields[2]"
        case files ''
            set paths (complete -C "${fn}_paths $path")
        case folders
            set paths (complete -C "${fn}_paths $path" | string match -- '*/')
    end
    for path in $paths
        printf '%s\\n' "$fields[3]$path"
    end
end
complete -c ${name} -e
complete -c ${name} -f -a '(${fn})'
`;
  },
  read: ([line = ""]) => splitShellLine(line),
  fields({ suggestions, prefix = "", awaitsWord }, { current }) {
    // fish finds a path after `--option=` by itself, and expands variables in it.
    const start = /^-[^=]*=$/.test(prefix) ? "" : prefix;
    return [
      start,
      current.slice(start.length),
      ...candidatesOf(awaitsWord ? suggestions : suggestions.flatMap(withEquals)),
    ];
  },
};

/**
 * fish cannot be told about the space. It leaves it out after any of /=@:.,- and while two words fit, so an option
 * whose value is optional is offered as both `--log` and `--log=`.
 */
function withEquals(option: Suggestion): Suggestion[] {
  return option.space === false ? [option, { ...option, value: `${option.value}=` }] : [option];
}

/** To fish, a tab starts the description. */
export function candidatesOf(suggestions: readonly Suggestion[]): string[] {
  return suggestions.filter(({ value }) => !value.includes("\t")).map((suggestion) => {
    const about = descriptionOf(suggestion);
    return about ? `${suggestion.value}\t${escapeControls(about)}` : suggestion.value;
  });
}
