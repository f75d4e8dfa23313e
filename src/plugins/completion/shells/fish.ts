import { escapeControls } from "../../../usage/quote.ts";
import { ASK, descriptionOf, functionName, type Shell } from "./shell.ts";

export const fish: Shell = {
  setUp: (programName) => `${programName} completion fish | source`,
  script(programName) {
    const [fn, name] = [functionName(programName), `'${programName.replace(/['\\]/g, "\\$&")}'`];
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
  },
  // To fish, a tab starts the description.
  fields: (suggestions) =>
    suggestions.filter(({ value }) => !value.includes("\t")).map((suggestion) => {
      const about = descriptionOf(suggestion);
      return about ? `${suggestion.value}\t${escapeControls(about)}` : suggestion.value;
    }),
};
