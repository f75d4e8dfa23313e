import { escapeControls } from "../../../text/quote.ts";
import { readSpans } from "../nushell_line.ts";
import { ASK, descriptionOf, type Shell } from "./shell.ts";

// An `extern` would change how Nushell reads the tool's arguments, and miss `^tool` and `./tool`. So the script joins
// the external completer, of which there is only one.
export const nushell: Shell = {
  setUp(programName) {
    const folder = "$nu.data-dir | path join vendor autoload";
    return `mkdir (${folder}); ${programName} completion nushell | save -f (${folder} ${quote(`${programName}.nu`)})`;
  },
  script: (programName) =>
    `$env.config.completions.external.completer = do {
  let name = ${doubleQuote(programName)}
  let others = $env.config.completions.external.completer?
  {|spans|
    let typed = $spans.0 | str replace --all --regex r#'["'\`]'# ''
    if ($typed | path basename) not-in [$name $"($name).exe"] {
      if $others != null { do $others $spans }
    } else {
      let path = $typed | path expand --no-symlink
      let program = if $typed != ($typed | path basename) and ($path | path exists) { $path } else { $name }
      # As one word of JSON, no token can be taken for a pattern.
      let fields = try {
        '' | ^$program completion ${ASK} nushell ($spans | to json --raw) | complete | get stdout | split row (char nul)
      } catch { [] }
      if ($fields | length) > 2 {
        let reply = $fields.2 | from json
        let type = {files: path, folders: directory} | get --optional $fields.1
        let paths = if $type == null { [] } else { $reply.path | commandline complete --type $type }
        $reply.suggestions ++ ($paths | each {|each|
          let isQuoted = $each =~ r#'^["'\`]'#
          # A quote counts only at the start of a word, or after --option=.
          if $reply.prefix =~ '^(--[\\w-]+=)?$' or (not $isQuoted and $reply.prefix !~ '[^\\w=:,./-]') {
            {value: ($reply.prefix + $each)}
          } else {
            let path = if $each =~ r#'^["']'# { $each | from nuon } else { $each | str trim --char '\`' }
            {value: ($reply.prefix + $path | to nuon)}
          }
        })
      }
    }
  }
}
`,
  read: ([spans = "[]"]) => readSpans(JSON.parse(spans)),
  fields: ({ suggestions, prefix = "" }, { current }) => [JSON.stringify({
    prefix,
    path: quotePath(current.slice(prefix.length)),
    suggestions: suggestions.map((suggestion) => {
      const { value, space } = suggestion;
      const start = value.startsWith(prefix) && quote(prefix) === prefix ? prefix : "";
      return {
        value: start + quote(value.slice(start.length)) + (space === false ? "" : " "),
        display_override: escapeControls(value),
        description: escapeControls(descriptionOf(suggestion)) || undefined,
      };
    }),
  })],
};

/** Nushell expands three dots in a bare word. */
function quote(text: string): string {
  return /[^\w@%+=:,./\u00a1-\u{10ffff}-]|\s|\.{3}/u.test(text) ? doubleQuote(text) : text;
}

function doubleQuote(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&");
  return `"${escaped.replace(/\p{Cc}/gu, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)}"`;
}

/** The start of a path as Nushell's own completion reads it: one token, in which `~` still counts. */
function quotePath(path: string): string {
  return /[^\w~./-]/.test(path) ? `\`${path}` : path;
}
