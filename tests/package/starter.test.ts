import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { RUNTIMES } from "../../src/cli/init/runtimes.ts";
import { withLanguageServer } from "../support/lsp.ts";
import { tarball } from "../support/package.ts";
import { baseEnv, inFolder, lastingFolder, run, slowTest, succeed } from "../support/process.ts";
import { assertCatchesMistakes, assertFindsPeers, builtClone, startProject } from "../support/starter.ts";

/** Runs every command in the README of a new project, and tries the installed tool and the binary. */
function assertStarts(docroute, runtime, from) {
  const home = lastingFolder();
  const bin = join(home, ".local/bin");
  const env = {
    PATH: [bin, baseEnv.PATH].join(delimiter),
    npm_config_prefix: join(home, ".local"),
    BUN_INSTALL: join(home, ".local"),
    // The README of a Deno project links the tool into the home folder.
    ...runtime === "deno" && { HOME: home },
  };
  const { cwd } = startProject(docroute, runtime, from);
  succeed(["deno", "fmt", "--check"], { cwd });

  const blocks = readFileSync(join(cwd, "README.md"), "utf8").match(/(?<=```sh\n)[^`]*/g);
  succeed(["bash", "-ec", `${blocks.slice(1).join("")}complete -p my-tool`], { cwd, env });
  for (const tool of [join(bin, "my-tool"), join(cwd, "dist/my-tool")]) {
    const start = (...words) => run([tool, ...words], { cwd: home, env: { ...env, MY_TOOL_TIMES: "2" } });
    assert.deepEqual(start("greet", "Ada"), { code: 0, stdout: "Hello, Ada!\nHello, Ada!\n", stderr: "" });
    assert.match(start("completion", "__reply", "bash", "my-tool gr").stdout, /\0greet\0$/);
    assert.match(start("greet", "Ada", "--lou").stderr, /unknown option --lou/);
    assert.match(start("greet", "Ada", "--times", "--loud").stderr, /--times needs a value/);
  }
  assertCatchesMistakes(cwd, runtime);

  const peers = assertFindsPeers(cwd, runtime);
  succeed(["node", "node_modules/docroute/bin/docroute.js", "build", peers, "--js"], { cwd });
  assert.equal(succeed(["node", "dist/peers.js"], { cwd }), "4.0\n");
}

for (const runtime of Object.keys(RUNTIMES)) {
  slowTest(`a new ${runtime} project works, from a clone`, () => {
    assertStarts(["npx", "docroute"], runtime, builtClone());
  });
}

slowTest("Deno's language server knows the types of a new project's arguments", () => {
  const { cwd } = startProject(["npx", "docroute"], "deno", builtClone());
  const file = join(cwd, "commands/count.ts");
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, "utf8")];
  const before = text.slice(0, text.indexOf("unit ===")).split("\n");
  const position = { line: before.length - 1, character: before.at(-1).length };
  const settings = { enable: true };
  const deno = succeed(["deno", "eval", "console.log(Deno.execPath())"]).trim();
  return withLanguageServer([deno, "lsp"], { cwd, settings }, async ({ request, notify }) => {
    const rootUri = pathToFileURL(cwd).href;
    const capabilities = { workspace: { configuration: true } };
    await request("initialize", { processId: null, rootUri, capabilities, initializationOptions: settings });
    notify("initialized", {});
    notify("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version: 1, text } });
    const { contents } = await request("textDocument/hover", { textDocument: { uri }, position });
    assert.match(JSON.stringify(contents).replaceAll('\\"', ""), /unit: (words \| lines|lines \| words)/);
  });
});

slowTest(
  "each way to start the docroute command finds the files to copy",
  () =>
    inFolder({ "package.json": "{}" }, (cwd) => {
      succeed(["npm", "install", tarball()], { cwd });
      const starts = ["npx docroute", "bun x --bun docroute", "deno run -A npm:docroute"];
      for (const [index, start] of starts.entries()) {
        succeed([...start.split(" "), "init", `tool${index}`], { cwd });
        succeed(["diff", "-r", "node_modules/docroute/src", `tool${index}/vendor/node_modules/docroute/src`], {
          cwd,
        });
      }
    }),
);
