import { messageOf } from "../../dispatch/api/errors.ts";
import type { App } from "../../dispatch/routing/app.ts";
import type { Output } from "../../host/io.ts";
import type { Position } from "../../text/position.ts";
import type { Finding } from "../lint/finding.ts";
import type { CheckedText } from "../lint/groups.ts";
import { FileProblem, forEachFile } from "../problems.ts";
import { routerIn } from "../source/router_source.ts";
import { readText } from "../source/text_file.ts";
import { type Example, examplesInHelp, examplesInMarkdown } from "./find.ts";
import { judge, wholeApp } from "./judge.ts";
import { readSurroundings } from "./surroundings.ts";
import { judgeAlone } from "./without_entry.ts";

/** A text of the entry's that no checked file holds has no place to point to. */
export type Report = (file: string, finding: Finding, at?: Position) => void;

/** Reports each example that would be refused, and gives the number of files that could not be read. */
export async function checkExamples(
  { texts, pages, entry }: { texts: readonly CheckedText[]; pages: readonly string[]; entry?: string },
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

  let unreadPages = 0;
  const unreadEntry = await forEachFile([entry], output, async () => {
    const app = await wholeApp(await routerIn(entry)).catch((error) =>
      Promise.reject(new FileProblem(messageOf(error)))
    );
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
        report(entry, { ...finding, message: `line ${finding.at.line} of ${label}: ${finding.message}` });
      }
    }
    unreadPages = await forEachFile(pages, output, async (page) => {
      for (const finding of await findingsIn(examplesInMarkdown(readText(page), name))) {
        report(page, finding, finding.at);
      }
    });
  });
  return unreadEntry + unreadPages;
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
