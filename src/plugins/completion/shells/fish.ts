import { escapeControls } from "../../../text/quote.ts";
import { splitShellLine } from "../shell_line.ts";
import { ASK, descriptionOf, functionName, type Shell } from "./shell.ts";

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
    if set -q fields[3]
        string join0 -- $fields[3..-1] | string split0
    end
    # fish completes paths for a command that it does not know.
    set -l unknown "${fn}_paths "(commandline -ct | string collect --allow-empty)
    switch "$fields[2]"
        case files ''
            complete -C "$unknown"
        case folders
            complete -C "$unknown" | string match -- '*/'
    end
end
complete -c ${name} -e
complete -c ${name} -f -a '(${fn})'
`;
  },
  read: ([line = ""]) => splitShellLine(line),
  // To fish, a tab starts the description. It cannot be told about the space, which it leaves out after any of /=@:.,-
  fields: ({ suggestions }) =>
    suggestions.filter(({ value }) => !value.includes("\t")).map((suggestion) => {
      const about = descriptionOf(suggestion);
      return about ? `${suggestion.value}\t${escapeControls(about)}` : suggestion.value;
    }),
};
