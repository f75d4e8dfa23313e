import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { invoke } from "docroute/testing";
import { router } from "../../src/cli/router.ts";
import { withDocroute } from "../support/docroute.ts";
import { mockProgram, shopHelps } from "../support/mock_programs.ts";
import { run, slowTest, succeed, writeFiles } from "../support/process.ts";
import { compileFolder, COMPILER_OPTIONS } from "../support/typescript.ts";
import { fromSource } from "../support/runtimes.ts";

/** `body` gets a function that imports the mock into `out`, and one that lists the mock's calls. */
function withMock(helps, body) {
  return withDocroute({}, (tools) => {
    const { docroute, folder, read } = tools;
    const program = mockProgram(folder, helps);
    return body({
      ...tools,
      program,
      importIt: (...words) => docroute("import", "--run", program, "--out", "./out", ...words),
      calls: () => existsSync(join(folder, "calls.log")) ? read("calls.log").trim().split("\n") : [],
      shop: (line) => run(["bun", join(folder, "out/cli.ts"), ...line.split(" ")]),
    });
  });
}

const listing = (...rows) => `Usage: shop <command>\n\nCommands:\n${rows.map((row) => `  ${row}\n`).join("")}`;

/** A process that has been killed may stay a zombie, if nothing waits for it. */
async function assertEnded(pid) {
  const isRunning = () => /^[^Z]/.test(run(["ps", "-o", "stat=", "-p", pid.trim()]).stdout.trim());
  for (let tries = 0; tries < 100 && isRunning(); tries++) await sleep(50);
  assert.equal(isRunning(), false);
}

slowTest(
  "import --run writes a tool that runs, compiles and passes check",
  () =>
    withMock(shopHelps, async ({ importIt, calls, shop, docroute, folder, read }) => {
      const { code, stdout, stderr } = await importIt();
      assert.deepEqual([code, stdout], [0, "Wrote 8 files. The entry is out/cli.ts.\n"]);
      assert.deepEqual(calls(), Object.keys(shopHelps).map((words) => `${words} --help`.trim()));
      assert.match(stderr, /^Running shop db seed demo --help$/m);
      assert.match(stderr, /^out\/commands\/deploy.ts: its example "shop deploy prod --fast" is refused/m);
      assert.doesNotMatch(stderr, /prod --verbose/);
      assert.match(stderr, /^out\/commands\/db\/mod.ts: --force: dropped it/m);

      const valuesOf = (line) => JSON.parse(shop(line).stdout);
      const globals = { version: false, verbose: false, region: "eu" };
      assert.deepEqual(valuesOf("-v d prod --dry-run --region us"), {
        args: { deploy: true, env: "prod", dryRun: true },
        globals: { ...globals, verbose: true, region: "us" },
      });
      assert.deepEqual(valuesOf("database --url u m 7"), {
        args: { db: true, migrate: true, to: "7" },
        globals: { ...globals, url: "u" },
      });
      assert.equal(valuesOf("db seed demo -n 2").args.n, "2");
      assert.equal(valuesOf("db mod --force very").args.force, "very");
      assert.deepEqual([shop("db").code, shop("db drop").code], [2, 2]);
      assert.equal(shop("-V").stdout.trim().split(" ").at(-1), "0.0.0");
      assert.match(shop("--help").stdout, /Run a `small` \$\{shop\}\./);
      assert.doesNotMatch(read("out/commands/deploy.ts"), /--region|Global Options/);
      assert.doesNotMatch(read("out/commands/db/migrate.ts"), /--url/);

      for (const entry of [[], ["--entry", "./out/cli.ts"]]) {
        assert.deepEqual(await docroute("check", ...entry, "./out"), { code: 0, stdout: "", stderr: "" });
      }
      writeFiles(folder, {
        "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
        "typed.ts": `import type { Group } from "./out/commands/db/seed/mod.ts";
export const values = ({ globals }: Group): [string, string | undefined] => [globals.region, globals.url];`,
      });
      assert.equal(compileFolder(folder), "");
    }),
);

slowTest("a program with no commands, or with arguments beside them, gets a default command", async () => {
  await withMock({ "": "Usage: shop [-q] FILE" }, async ({ importIt, shop }) => {
    await importIt();
    assert.deepEqual(JSON.parse(shop("-q a").stdout), { q: true, file: "a" });
  });
  const helps = {
    "": "Usage: shop [options] [<file>]\n       shop open\n\nCommands:\n  open  Open it\n\nOptions:\n  -q  Hush",
    "open": "Usage: shop open <door>\n\nCommands:\n  wide  All the way",
    "open wide": "Usage: shop open wide",
  };
  await withMock(helps, async ({ importIt, shop }) => {
    assert.match((await importIt()).stderr, /open\/mod.ts: takes arguments of its own, so it is no group/);
    assert.deepEqual(JSON.parse(shop("-q a").stdout), { args: { file: "a" }, globals: { q: true } });
    assert.deepEqual(JSON.parse(shop("open back").stdout).args, { open: true, door: "back" });
    assert.deepEqual(JSON.parse(shop("open wide").stdout).args, { open: true, wide: true });
  });
});

slowTest("only plain words of a list are run, or name a file", () => {
  const rows = ["../up  A", "a;b  B", "$(id)  C", "/bin/x  D", "a.b  E", "con  F", "x:y  G", "x-y  H", "ok|--all  I"];
  return withMock({ "": listing(...rows), "*": "Usage: shop [-q]" }, async ({ importIt, calls, folder, read }) => {
    const { stderr } = await importIt();
    assert.deepEqual(calls(), ["--help", "con --help", "x:y --help", "x-y --help", "ok --help"]);
    assert.deepEqual(readdirSync(join(folder, "out/commands")).sort(), [
      "con-command.ts",
      "ok.ts",
      "x-y-2.ts",
      "x-y.ts",
    ]);
    assert.match(stderr, /left out "\.\.\/up", which is no plain word/);
    assert.doesNotMatch(read("out/cli.ts"), /--all/);
  });
});

slowTest("the lists of other libraries are read", async () => {
  const lists = {
    yargs:
      "shop [command]\n\nCommands:\n  shop buy <item>  Buy  [aliases: b]\n  shop sell        Sell\n\nOptions:\n  --help  Show help  [boolean]",
    cobra:
      "Usage:\n  shop [command]\n\nAvailable Commands:\n  buy, b  Buy what\n          fits\n  sell    Sell\n\nAdditional help topics:\n  tax  Tax",
    argparse:
      "usage: shop [-h] {buy,sell} ...\n\npositional arguments:\n  {buy,sell}\n    buy       Buy\n    sell      Sell",
    npm: "shop <command>\n\nAll commands:\n\n    buy,\n    help, sell\n",
  };
  for (const [library, help] of Object.entries(lists)) {
    await withMock({ "": help, "*": "Usage: shop [-q]" }, async ({ importIt, calls, folder }) => {
      await importIt();
      assert.deepEqual(calls(), ["--help", "buy --help", "sell --help"], library);
      assert.deepEqual(readdirSync(join(folder, "out/commands")).sort(), ["buy.ts", "sell.ts"], library);
    });
  }
});

slowTest("a program that gives the same help for every word is soon left alone", async () => {
  const help = listing("a <x>  A", "b  B", "c  C", "d  D", "e  E");
  for (const other of [help, `!echo "Unknown: $1"; cat mock/0.txt; exit 1`]) {
    await withMock({ "": help, "*": other }, async ({ importIt, calls, shop }) => {
      const { stderr } = await importIt();
      assert.deepEqual(calls(), ["--help", "a --help", "b --help", "c --help"]);
      assert.match(stderr, /e\.ts: .*gives the same help for every word/);
      assert.deepEqual(JSON.parse(shop("a 1").stdout), { a: true, x: "1" });
    });
  }
});

slowTest("the depth and the number of commands are limited", async () => {
  await withMock(shopHelps, async ({ importIt, calls }) => {
    assert.match((await importIt("--max-depth=1")).stderr, /left out migrate, mod, seed; raise --max-depth/);
    assert.equal(calls().length, 3);
  });
  await withMock(shopHelps, async ({ importIt, calls }) => {
    assert.match((await importIt("--max-commands=3")).stderr, /left out mod, seed; raise --max-commands/);
    assert.equal(calls().length, 4);
  });
});

fromSource(
  ["deno", "bun", "node"],
  "a run that hangs, floods, fails or reads costs only its own command",
  "src/cli/main.ts",
  async (docroute, folder) => {
    const program = mockProgram(folder, {
      "": listing("hang  A", "flood  B", "fail  C", "ask  D", "leave  E"),
      "hang": "!sleep 600 & echo $! > hang.pid; wait",
      "flood": "!yes",
      "fail": "!echo broken >&2; exit 3",
      "ask": '!read answer; echo "Usage: shop ask [--$PAGER$answer]" >&2',
      "leave": '!sleep 600 & echo $! > leave.pid; echo "Usage: shop leave [--now]"',
    });
    const { code, stderr } = run([...docroute, "import", "--run", program, "--out=out", "--timeout=3s"], {
      cwd: folder,
      input: "typed\n",
      env: { PAGER: "less" },
    });
    const read = (file) => succeed(["cat", file], { cwd: folder });
    assert.equal(code, 0, stderr);
    assert.match(stderr, /hang\.ts: .*gave no help within 3 s/);
    assert.match(stderr, /flood\.ts: .*printed over 512 KiB/);
    assert.match(stderr, /fail\.ts: .*--help failed with "broken"/);
    assert.match(read("out/commands/ask.ts"), /\[--cat\]/);
    assert.match(read("out/commands/leave.ts"), /\[--now\]/);
    await assertEnded(read("hang.pid"));
    await assertEnded(read("leave.pid"));
  },
);

slowTest(
  "an interrupt ends the run, and nothing is written",
  () =>
    withMock({ "": "!sleep 600 & echo $! > pid.new; mv pid.new pid; wait" }, async ({ program, folder, read }) => {
      const controller = new AbortController();
      const words = ["import", "--run", program, "--out", join(folder, "out"), "--timeout=5m"];
      const result = invoke(router, words, { signal: controller.signal });
      while (!existsSync(join(folder, "pid"))) await sleep(20);
      controller.abort();
      assert.notEqual((await result).code, 0);
      await assertEnded(read("pid"));
      assert.equal(existsSync(join(folder, "out")), false);
    }),
);

slowTest("no file is overwritten, and none is written beside one that is in the way", async () => {
  const obstacles = {
    "cli.ts": (out) => writeFiles(out, { "cli.ts": "mine" }),
    "commands/db/migrate.ts": (out) => writeFiles(out, { "commands/db/migrate.ts": "mine" }),
    "commands/db": (out) => writeFiles(out, { "commands/db": "mine" }),
    "commands": (out) => symlinkSync("../mock", join(out, "commands")),
    "app.ts": (out) => symlinkSync("nowhere", join(out, "app.ts")),
  };
  for (const [name, place] of Object.entries(obstacles)) {
    await withMock(shopHelps, async ({ importIt, folder, calls }) => {
      const out = join(folder, "out");
      mkdirSync(out);
      place(out);
      const before = succeed(["find", out]);
      const { code, stderr } = await importIt();
      assert.equal(code, 1);
      assert.ok(stderr.endsWith(`out: already has ${name}; nothing was written\n`), stderr);
      assert.equal(succeed(["find", out]), before);
      assert.equal(calls().length > 0, name !== "cli.ts");
    });
  }
});

slowTest(
  "a program that is missing or gives no help is an error",
  () =>
    withMock({ "": "Good day." }, async ({ importIt, docroute, folder }) => {
      assert.match((await importIt()).stderr, /shop: has neither a usage line nor options/);
      const missing = await docroute("import", "--run", "./shop --version", "--out", "./out");
      assert.equal(missing.code, 1);
      assert.match(missing.stderr, /no such program/);
      assert.equal((await docroute("import", "--run=", "--out", "./out")).code, 2);
      assert.equal(existsSync(join(folder, "out")), false);
      assert.match((await docroute("import", "--help")).stdout, /this runs the program/);
    }),
);

slowTest(
  "a usage line from a run that failed gets a note",
  () =>
    withMock({ "": '!echo "Usage: shop <action>"; echo "Try shop -h."; exit 1' }, async ({ importIt }) => {
      const { code, stderr } = await importIt();
      assert.equal(code, 0, stderr);
      assert.match(stderr, /the program failed on --help/);
    }),
);
