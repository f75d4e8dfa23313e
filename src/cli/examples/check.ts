import type { App } from "../../dispatch/routing/app.ts";
import type { Output } from "../../host/io.ts";
import type { Finding } from "../lint/finding.ts";
import type { CheckedText } from "../lint/groups.ts";
import { FileProblem, forEachFile, type Place } from "../problems.ts";
import { readText } from "../source/text_file.ts";
import { type Example, examplesInHelp, examplesInMarkdown } from "./find.ts";
import { judge } from "./judge.ts";
import { readSurroundings } from "./surroundings.ts";
import { judgeAlone } from "./without_entry.ts";

/** A text of the entry's that no checked file holds has no place to point to. */
export type Report = (file: string, finding: Finding, at?: Place) => void;

/** Reports each example that would be refused, and gives the number of files that could not be read. */
export async function checkExamples(
  { texts, pages, entry }: {
    texts: readonly CheckedText[];
    pages: readonly string[];
    entry?: { file: string; app: App };
  },
  report: Report,
  output: Output,
): Promise<number> {
  if (entry === undefined) {
    for (const text of texts) {
      for (const finding of await judgeAlone(text, texts, readSurroundings)) {
        report(text.file, finding, text.source.locate(finding.at));
      }
    }
    return forEachFile(pages, output, () => {
      throw new FileProblem("its examples can be checked only against a whole tool; give --entry");
    });
  }

  const { app } = entry;
  const { name } = app.settings;
  const findingsIn = async (examples: Example[]) =>
    (await Promise.all(examples.map((example) => judge(app, example)))).flat();

  for (const { file, source } of texts) {
    for (const finding of await findingsIn(examplesInHelp(source.text, name, true))) {
      report(file, finding, source.locate(finding.at));
    }
  }
  for (const [label, text, hasUsage] of textsOf(app)) {
    if (texts.some(({ source }) => source.text === text)) continue;
    for (const finding of await findingsIn(examplesInHelp(text, name, hasUsage))) {
      report(entry.file, { ...finding, message: `line ${finding.at.line} of ${label}: ${finding.message}` });
    }
  }
  return forEachFile(pages, output, async (page) => {
    for (const finding of await findingsIn(examplesInMarkdown(readText(page), name))) {
      report(page, finding, finding.at);
    }
  });
}

type Labelled = [label: string, text: string, hasUsage: boolean];

function textsOf({ settings: { description = "", footer = "", topics = {} }, table }: App): Labelled[] {
  return [
    ["the description", description, false],
    ["the footer", footer, false],
    ...Object.entries(topics).map(([topic, text]): Labelled => [`the topic "${topic}"`, text, false]),
    ...table.entries.map(({ names, loaded }): Labelled => [`the help of "${names[0]}"`, loaded!.command.usage, true]),
  ];
}
