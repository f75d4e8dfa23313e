// The steps of `docroute check`.
import { join } from "node:path";
import { messageOf } from "../../dispatch/api/errors.ts";
import type { App } from "../../dispatch/routing/app.ts";
import type { Output } from "../../host/io.ts";
import { checkExamples, type Report } from "../examples/check.ts";
import { wholeApp } from "../examples/judge.ts";
import { type CheckedText, groupFindings } from "../lint/groups.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { isGroup } from "../source/group.ts";
import { type KnownText, Review } from "../source/review.ts";
import { routerIn } from "../source/router_source.ts";
import type { SourceFile } from "../source/source_file.ts";
import { placeOf, valueOf } from "../source/traced_text.ts";
import { commandTextsIn, grammarOf, sourceOf, withValue } from "../source/usage_source.ts";
import { isSameText, ownTextsOf, type RouterText, uncheckedTexts } from "./router_texts.ts";

export interface Job {
  /** The files and folders, as they were typed. */
  paths: readonly string[];
  /** The modules and usage files among them and in them. */
  names: readonly string[];
  /** The Markdown files. */
  pages: readonly string[];
  entry?: string;
  ignored: readonly string[];
  /**
   * For `docroute build`, which has run the entry in its own way. No module is imported then, as that might run a
   * handler, and only errors are printed. There is no `app` if the router could not be loaded whole.
   */
  build?: { app?: App };
}

/** Prints all that is found, and gives the number of errors. */
export async function checkFiles(job: Job, output: Output): Promise<number> {
  const { names, pages, entry, ignored, build } = job;
  const review = new Review(entry ? [...names, entry] : names, ignored);
  const printed = new Set<string>();
  let errors = 0;
  const report: Report = (file, { severity, name, message }, at) => {
    const files = [file, at?.file ?? file].flatMap((each) => review.files.tryOpen(each) ?? []);
    const line = fileMessage(file, `${message} [${severity}: ${name}]`, at);
    if (review.isSilenced(name, files) || printed.has(line) || build && severity !== "error") return;
    printed.add(line);
    output.write(line);
    if (severity === "error") errors++;
  };

  const { texts, failures } = await readTexts(job, review, output);
  let app = build?.app;
  const unloaded: string[] = [];
  // Why the router cannot be loaded is told last, as a finding in a text often says it better.
  await forEachFile(entry && !build ? [entry] : [], { write: (line) => unloaded.push(String(line)) }, async (file) => {
    app = await wholeApp(await routerIn(file)).catch((error) => Promise.reject(new FileProblem(messageOf(error))));
  });
  const all: RouterText[] = [...texts, ...app ? uncheckedTexts(app, review.files.open(entry!), texts, review) : []];
  const faultyComments = await reportComments(all, review, output);

  const own = app ? ownTextsOf(app) : [];
  const programOf = (text: KnownText) => {
    const isOfRouter = text.kind === "usage" && own.some(({ value }) => isSameText(valueOf(text.pieces), value));
    return isOfRouter ? app!.settings.name : review.tools.programOf(text);
  };
  const findings = review.findingsIn(all.filter(({ label }) => !label), programOf);
  for (const placed of findings) {
    report(placed.texts[0]!.file.name, { ...placed.finding, message: placed.message }, placeOf(placed));
  }
  for (const text of all.filter(({ label }) => label)) {
    for (const { finding } of review.findingsIn([text], programOf)) {
      report(text.file.name, { ...finding, message: `line ${finding.at.line} of ${text.label}: ${finding.message}` });
    }
  }

  const checked: CheckedText[] = [];
  let malformed = 0;
  for (const text of texts.filter(({ kind }) => kind !== "options")) {
    const isFaulty = findings.some(({ finding, texts }) => finding.name === "syntax" && texts.includes(text));
    if (isFaulty || !Array.isArray(review.silencedIn(text.file))) continue;
    malformed += await forEachFile([text.file.name], output, (file) => {
      const source = sourceOf(text);
      const grammar = grammarOf(source);
      const mayBeGroup = text.kind === "usage" && text.file.tokens.length > 0;
      checked.push({ file, source, grammar, isGroup: mayBeGroup && isGroup(text.file.tokens, grammar) });
    });
  }
  // A group that was named by itself has its commands elsewhere.
  for (const group of checked.filter(({ isGroup, file }) => isGroup && !isNamed(file, job))) {
    for (const [{ file, source }, finding] of groupFindings(group, checked)) {
      // A build leaves out the texts that are computed or come from a package, and those may be the group's commands.
      if (build && finding.name === "empty-group" && (!app || all.length > texts.length)) continue;
      report(file, finding, source.locate(finding.at));
    }
  }
  for (const line of unloaded) output.write(line);
  const unchecked = unloaded.length ||
    await checkExamples({ texts: checked, pages, entry: app && { file: entry!, app } }, report, output);
  return errors + failures + faultyComments + malformed + unchecked;
}

async function readTexts(job: Job, review: Review, output: Output): Promise<{ texts: KnownText[]; failures: number }> {
  const texts: KnownText[] = [];
  const read = new Set<SourceFile>();
  const unread = await forEachFile(job.names, output, async (name) => {
    const file = review.files.open(name);
    if (read.has(file)) return;
    for (const text of job.build ? review.knownTextsIn([file]) : review.textsIn(file)) {
      texts.push(await withValue(text));
    }
    read.add(file);
  });
  // A folder may hold helpers, but a file that was named must not pass unread.
  const used = new Set(texts.flatMap(({ file, pieces }) => [file, ...pieces.map((piece) => piece.file)]));
  const isEntry = (file: SourceFile) =>
    file.name === join(job.entry ?? "") || texts.length && review.tools.madeIn(file);
  const idle = [...read].filter((file) => isNamed(file.name, job) && !used.has(file) && !isEntry(file));
  const empty = await forEachFile(idle.map(({ name }) => name), output, async (name) => {
    if (!(await commandTextsIn(name)).length) throw new FileProblem("has no usage text");
  });
  return { texts, failures: unread + empty };
}

/** Reports each faulty `docroute-ignore` in the files that the texts are written in. */
function reportComments(texts: readonly KnownText[], review: Review, output: Output): Promise<number> {
  const names = new Set(texts.flatMap(({ file, pieces }) => [file.name, ...pieces.map((piece) => piece.file.name)]));
  return forEachFile([...names], output, (name) => {
    const silenced = review.silencedIn(review.files.open(name));
    if (!Array.isArray(silenced)) throw silenced;
  });
}

function isNamed(file: string, { paths }: Job): boolean {
  return paths.some((path) => join(path) === file);
}
