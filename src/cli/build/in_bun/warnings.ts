// What builds, but may not do in the built tool what it does from source.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Output } from "../../../host/io.ts";
import { foldersAbove, readManifest } from "../../init/origin.ts";
import { fileMessage } from "../../problems.ts";
import { isCode } from "../../source/find_files.ts";
import { positionAt } from "../../source/positions.ts";
import { scan, type Token } from "../../source/scan.ts";
import { VERSION } from "../../version.ts";
import type { Request } from "../state.ts";

const OWN_PLACE = /^import\.meta\.(url|dirname|filename|dir|path)$/;

export function warnOfOtherVersion({ entry }: Request, output: Output): void {
  const version = foldersAbove(entry)
    .map((folder) => readManifest(join(folder, "node_modules/docroute/package.json")).version).find(Boolean);
  if (!version || version === VERSION) return;
  const message = `warning: its project has docroute ${version}, but it is built with this command's, ${VERSION}`;
  output.write(fileMessage(relative(".", entry), message));
}

export function warnOfRunTimePaths(files: readonly string[], output: Output): void {
  for (const file of files.filter(isCode)) {
    const source = readFileSync(file, "utf8");
    for (const [start, warning] of warningsIn(scan(source))) {
      output.write(fileMessage(file, `warning: ${warning}`, positionAt(source, start)));
    }
  }
}

function* warningsIn(tokens: readonly Token[]): Generator<[start: number, warning: string]> {
  for (const [index, { text, start, parts = [] }] of tokens.entries()) {
    for (const part of parts) if (Array.isArray(part)) yield* warningsIn(part);
    if (text !== "import" || tokens[index - 1]?.text === ".") continue;
    const [open, argument, after] = tokens.slice(index + 1, index + 4);
    // A method may be called `import`, and then a body follows its parameters.
    const isCall = open?.text === "(" && !/^[{:]$/.test(tokens[(open.partner ?? 0) + 1]?.text ?? "");
    if (isCall && (argument?.value === undefined || !/^[),]$/.test(after?.text ?? ""))) {
      yield [start, "the path of this import() is computed, so its module may be missing from the built tool"];
    }
    const words = tokens.slice(index, index + 5).map(({ text }) => text).join("");
    if (OWN_PLACE.test(words)) yield [start, `${words} will be the place of the built file; import the files you need`];
  }
}
