import { ASK, functionName, posixQuote, type Shell } from "./shell.ts";

export const bash: Shell = {
  setUp: (programName) => `eval "$(${programName} completion bash)"`,
  script(programName) {
    const [fn, name] = [functionName(programName), posixQuote(programName)];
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
  },
  fields: (suggestions, { kept, quote }) => suggestions.map(({ value }) => quoteForBash(value.slice(kept), quote)),
};

/** Text that bash reads back as `text`, inside the open `quote` or outside any. */
function quoteForBash(text: string, quote = ""): string {
  const special = quote === "'" ? /['\p{Cc}]/gu : quote ? /["\\$`!\p{Cc}]/gu : /[^\w@%+=:,./\u00a0-\u{10ffff}-]/gu;
  const quoted = text.replace(special, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(4, "0");
    if (/\p{Cc}/u.test(character)) return `${quote}$'\\u${code}'${quote}`;
    return quote === "'" || character === "!" ? `${quote}\\${character}${quote}` : `\\${character}`;
  });
  // bash closes the quote itself, unless the text seems to have done so.
  return quote && quoted.endsWith(quote) ? quoted + quote : quoted;
}
