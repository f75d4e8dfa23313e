import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { moduleWith, SETTINGS } from "../support/linters.ts";
import { withLanguageServer } from "../support/lsp.ts";
import { projectWith } from "../support/package.ts";
import { slowTest, succeed } from "../support/process.ts";

slowTest("deno lsp underlines the word in an unsaved text, and offers the fix", () => {
  const cwd = projectWith({
    ...SETTINGS,
    "go.ts": moduleWith(""),
    "shared.ts": 'export const shared = "\\n  --all  All";',
  });
  // The text can be read only if the plugin can reach the other file.
  const text = `${moduleWith("[default:1]${shared}").slice(1)}import { shared } from "./shared.ts";\r\n`;
  const uri = pathToFileURL(join(cwd, "go.ts")).href;
  const settings = { enable: true, lint: true };
  const deno = succeed(["deno", "eval", "console.log(Deno.execPath())"]).trim();
  return withLanguageServer([deno, "lsp"], { cwd, settings }, async ({ request, notify, next }) => {
    const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } };
    await request("initialize", {
      processId: null,
      rootUri: pathToFileURL(cwd).href,
      capabilities: { textDocument: { codeAction }, workspace: { configuration: true } },
      initializationOptions: settings,
    });
    notify("initialized", {});
    notify("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version: 1, text } });
    const ours = ({ params }) =>
      params?.uri === uri && params.diagnostics?.find(({ code }) => code === "docroute/usage");
    const diagnostic = ours(await next(ours));

    const lines = text.split(/(?<=\n)/);
    // Deno counts the emoji as one column.
    const character = [...lines[4].split("[default:1]")[0]].length;
    assert.deepEqual(diagnostic.range, { start: { line: 4, character }, end: { line: 4, character: character + 11 } });

    const actions = await request("textDocument/codeAction", {
      textDocument: { uri },
      range: diagnostic.range,
      context: { diagnostics: [diagnostic], only: ["quickfix"] },
    });
    const [{ range: { start, end }, newText }] = actions.find(({ title }) => /^Fix/.test(title)).edit.changes[uri];
    const offsetOf = ({ line, character }) => lines.slice(0, line).join("").length + character;
    assert.equal(text.slice(0, offsetOf(start)) + newText + text.slice(offsetOf(end)), text.replace(":1]", ": 1]"));
  });
});
