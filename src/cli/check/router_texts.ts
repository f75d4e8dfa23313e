// The texts of the router that `--entry` names.
import type { App } from "../../dispatch/routing/app.ts";
import { withPlainLineEnds } from "../../text/decode.ts";
import { isModule, USAGE_SUFFIX } from "../source/find_files.ts";
import type { KnownText, Review } from "../source/review.ts";
import type { SourceFile } from "../source/source_file.ts";
import { frozenText, valueOf } from "../source/traced_text.ts";

/** A text of the router. One that was not found in any file has a label to name it by. */
export type RouterText = KnownText & { label?: string };

/** Those that the tool's author wrote, so not those of its plugins. */
export function ownTextsOf(
  { settings, table }: App,
): { value: string; label: string; kind: KnownText["kind"]; aliases?: string[] }[] {
  const commands = table.entries.slice(0, settings.commands.length).map(({ names, loaded }) => ({
    value: loaded!.command.usage,
    label: names[0] ? `the help of "${names[0]}"` : "the help of the default command",
    kind: "usage" as const,
    aliases: [...loaded!.command.aliases ?? []],
  }));
  return [
    ...settings.options ? [{ value: settings.options, label: "the router's options", kind: "options" as const }] : [],
    ...commands,
  ];
}

/** The router's texts that are not among the `checked` ones, each at its place in the entry's imports if it has one. */
export function uncheckedTexts(
  app: App,
  entry: SourceFile,
  checked: readonly KnownText[],
  review: Review,
): RouterText[] {
  const files = [...review.tools.madeIn(entry)?.files ?? []];
  const written = review.knownTextsIn(files.filter(({ name }) => isModule(name) || name.endsWith(USAGE_SUFFIX)));
  return ownTextsOf(app).flatMap(({ value, ...rest }): RouterText[] => {
    const isIt = ({ pieces }: KnownText) => isSameText(valueOf(pieces), value);
    if (checked.some(isIt)) return [];
    return [
      written.find(isIt) ??
        { ...rest, file: entry, start: 0, pieces: frozenText(value, { file: entry, start: 0, end: 0 }) },
    ];
  });
}

/** A text that is imported from a file keeps the line ends that it was saved with. */
export function isSameText(written: string, loaded: string): boolean {
  return written === loaded || written === withPlainLineEnds(loaded);
}
