import { escapeControls } from "../../../text/quote.ts";
import { type PowerShellLine, readRequest } from "../powershell_line.ts";
import { ASK, descriptionOf, type Shell } from "./shell.ts";

// The script must run on Windows PowerShell 5.1, which drops the quotes inside a program's arguments and decodes files
// and output with a legacy code page. So the script, its request and the reply are all plain ASCII.
export const powershell: Shell<PowerShellLine> = {
  setUp: (programName) => `${programName} completion powershell | Out-String | Invoke-Expression`,
  script(programName) {
    const name = quoteAsAscii(programName);
    return String.raw`Register-ArgumentCompleter -Native -CommandName ${name} -ScriptBlock {
  param($word, $command, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'Continue'
  $tick = [string][char]0x60
  $unprintable = '[\p{Cc}\u2028-\u202e\u2066-\u2069]'

  # Gives the text that PowerShell passes to a program as this value.
  function Format-Word([string]$value, [bool]$isOpen) {
    # A bare word is split at the dot of -a.b.
    $special = '[^\w\p{M}\p{So}\p{Cs}@%+=:./\\-]|^@|^-(?=[^-].*[.:])'
    if ($value -cnotmatch $special) { return $value }
    if ($value -cmatch $unprintable) {
      $escape = if ($PSVersionTable.PSVersion.Major -ge 6) { $tick + 'u{{{0:x}}}' } else { '$([char]0x{0:x})' }
      $text = $value -creplace '[$"\x60\u201c-\u201e]', ($tick + '$0')
      return '"' + [regex]::Replace($text, $unprintable, { $escape -f [int]$args[0].Value[0] }) + '"'
    }
    # What is typed after a closing quote is another word, so a word that goes on is escaped instead. But only quotes
    # keep wildcards and ~ from being expanded, and a leading space from being skipped.
    if ($isOpen -and $value -cnotmatch '[*?[]|^[~\s]') { return $value -creplace "^-|$special", ($tick + '$0') }
    "'" + ($value -creplace '[''\u2018-\u201b]', '$0$0') + "'"
  }

  function New-Result([string]$value, [string]$label, [string]$type, [string]$about, [bool]$isOpen) {
    if (-not $value.StartsWith($kept, [StringComparison]::Ordinal)) { return }
    $rest = $value.Substring($kept.Length)
    $text = Format-Word $rest $isOpen
    if (-not $text) { return }
    # An item of a,b can have no quotes, and after a comma it cannot start with a dash.
    if ($isPart -and ($text.Length -ne $rest.Length -or ($kept -and $text[0] -eq '-'))) { return }
    $label = [regex]::Replace($label, $unprintable, { '\u{0:x4}' -f [int]$args[0].Value[0] })
    if (-not $about) { $about = $label }
    [System.Management.Automation.CompletionResult]::new($text + $ending, $label, $type, $about)
  }

  # The arguments are read from the syntax tree, so none of them is evaluated.
  $arguments = @($command.CommandElements | Select-Object -Skip 1 | ForEach-Object {
    $value = if ($_.Value -is [string]) { $_.Value } else { 0 }
    @{ type = $_.GetType().Name; start = $_.Extent.StartOffset; text = $_.Extent.Text; value = $value }
  })
  $json = ConvertTo-Json -Compress -Depth 3 @{ cursor = $cursor; word = "$word"; arguments = $arguments }
  $request = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($json))

  $program = ${name}
  $locations = $ExecutionContext.SessionState.Path
  $exitCode = $global:LASTEXITCODE
  try {
    $typed = $command.GetCommandName()
    if ($typed -match '[/\\]') {
      $file = $locations.GetUnresolvedProviderPathFromPSPath($typed)
      if ([IO.File]::Exists($file)) { $program = $file }
    }
    $fields = (@('' | & $program completion ${ASK} powershell $request 2>$null) -join '').Split([char]0)
  } catch {
    return
  } finally {
    $global:LASTEXITCODE = $exitCode
  }
  if ($fields.Count -lt 9) { return }
  $fields = @($fields | ForEach-Object { [Uri]::UnescapeDataString($_) })
  $kind, $kept, $isPart, $replaced, $ending, $prefix, $path = $fields[1..7]

  $results = @(
    for ($index = 8; $index + 3 -lt $fields.Count; $index += 4) {
      $value, $label, $about, $isOpen = $fields[$index..($index + 3)]
      New-Result $value $label 'ParameterValue' $about ([bool]$isOpen)
    }
    if ($kind -ne 'none') {
      $path = $path -creplace '^~(?=[/\\])', $HOME.Replace('$', '$$')
      $entries = try {
        $start = [IO.Path]::GetFileName($path)
        $folder = $path.Substring(0, $path.Length - $start.Length)
        $place = [IO.Path]::Combine($locations.CurrentFileSystemLocation.ProviderPath, $folder)
        if ([IO.Directory]::Exists($place)) {
          [IO.DirectoryInfo]::new($place).GetFileSystemInfos() |
            Where-Object { $_.Name.StartsWith($start, [StringComparison]::OrdinalIgnoreCase) } |
            Where-Object { $start -or -not $_.Attributes.HasFlag([IO.FileAttributes]::Hidden) } |
            Sort-Object Name
        }
      } catch { }
      foreach ($entry in $entries) {
        if ($entry -is [IO.DirectoryInfo]) {
          $label = $entry.Name + [IO.Path]::DirectorySeparatorChar
          New-Result ($prefix + $folder + $label) $label $(if ($ending) { 'Text' } else { 'ProviderContainer' })
        } elseif ($kind -eq 'files') {
          New-Result ($prefix + $folder + $entry.Name) $entry.Name 'ProviderItem'
        }
      }
    }
  )
  # With no result, PowerShell would offer files. The word itself changes nothing, and an empty string ends completion.
  if ($results) { $results } else { $replaced }
}
`;
  },
  read: ([request = ""]) => readRequest(request),
  fields: ({ suggestions, prefix = "" }, line) =>
    [
      line.current.slice(0, line.kept),
      line.isPart ? "part" : "",
      line.replaced,
      line.isBeforeWord ? " " : "",
      prefix,
      line.current.slice(prefix.length),
      // Half of a surrogate pair cannot be passed to a program.
      ...suggestions.filter(({ value }) => !/\p{Cs}/u.test(value)).flatMap((suggestion) => [
        suggestion.value,
        escapeControls(suggestion.value),
        escapeControls(descriptionOf(suggestion)),
        suggestion.space === false ? "open" : "",
      ]),
    ].map((field) => encodeURIComponent(field.replace(/\p{Cs}/gu, "\ufffd"))),
};

function quoteAsAscii(text: string): string {
  return `"${text.replace(/[^\w .+-]/g, (unit) => `$([char]0x${unit.charCodeAt(0).toString(16)})`)}"`;
}
