// The commands that docs/install.md gives for an existing project.
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { tarball } from "../support/package.ts";
import { read } from "../support/pages.ts";
import { inFolder, slowTest, succeed } from "../support/process.ts";

const PAGE = read("docs/install.md");

const TOOL = `import { createRouter } from "docroute";
const hello = { usage: "Usage: tool", handler: () => console.log("hello") };
await createRouter({ name: "tool", commands: [hello] }).main();
`;

for (const [installer, start] of [["npm", "node"], ["Bun", "bun"], ["Deno", "deno run"]]) {
  slowTest(`docroute is added to a project, removed and added again, with ${installer}`, () => {
    const section = PAGE.split(`### With ${installer}\n`)[1].split("\n#")[0];
    const block = (language) => new RegExp(`\`\`\`${language}\n([^\`]*)`).exec(section)?.[1];
    const removal = new RegExp(`^\\| ${installer} +\\| \`(.*\\brm .*)\``, "m").exec(PAGE)[1];
    return inFolder({ "project/package.json": block("json") ?? "{}", "project/tool.mjs": TOOL }, (folder) => {
      cpSync(tarball(), join(folder, "docroute", basename(tarball())));
      const cwd = join(folder, "project");
      const shell = (commands) => succeed(["bash", "-ec", commands], { cwd });
      shell(block("sh"));
      assert.equal(shell(`${start} tool.mjs`), "hello\n");
      shell(removal);
      assert.ok(!existsSync(join(cwd, "node_modules/docroute/package.json")));
      shell(block("sh"));
      assert.equal(shell(`${start} tool.mjs`), "hello\n");
    });
  });
}
