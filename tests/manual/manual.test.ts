import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { createRouter } from "docroute";
import { describeTool, toManPages, toMarkdown } from "docroute/manual";
import { awkward } from "../fixtures/awkward_help.ts";
import { withDocroute } from "../support/docroute.ts";
import { root } from "../support/process.ts";
import { echo, lazy } from "../support/router.ts";

const describe = (commands, settings = {}) => describeTool(createRouter({ name: "t", commands, ...settings }));

test("the description has every command, pattern, option, default, choice and variable", async () => {
  const usage =
    "Dig.\n\nUsage: t dig [options]\n\nOptions:\n  -s --soil=<s>  Ground [choices: a b]\n     [default: a] [env: SOIL]\n\nNotes:\n  Mind the roots.\n";
  const plain = { optionalValue: false, negatable: false, repeatable: false };
  assert.deepEqual(
    await describe([lazy("dig", usage, [], { aliases: ["d"] }), lazy("x", "x", [], { hidden: true })], {
      version: "1",
      options: "-q",
    }),
    {
      format: 1,
      name: "t",
      version: "1",
      description: "",
      options: [{ kind: "option", name: "-q", key: "q", spellings: ["-q"], ...plain, description: "" }],
      commands: [{
        names: ["dig"],
        aliases: ["d"],
        summary: "About dig.",
        help: usage,
        prose: "Dig.\n\nNotes:\n  Mind the roots.",
        usage: [{
          line: "t dig [options]",
          pattern: {
            type: "Required",
            children: [
              { type: "Command", name: "dig" },
              {
                type: "Optional",
                children: [{ type: "OptionsShortcut", children: [{ type: "Option", name: "--soil" }] }],
              },
            ],
          },
        }],
        elements: [
          { kind: "command", name: "dig", key: "dig", spellings: [], ...plain },
          {
            kind: "option",
            name: "--soil",
            key: "soil",
            spellings: ["-s", "--soil"],
            placeholder: "<s>",
            ...plain,
            description: "Ground [choices: a b] [default: a] [env: SOIL]",
            default: "a",
            choices: ["a", "b"],
            env: "SOIL",
          },
        ],
      }],
    },
  );
});

test("help stays text in Markdown", async () => {
  const markdown = toMarkdown(await describe([echo("go", `# Not a heading\n\n1. Nor a list\n\n${awkward}`)]));
  assert.ok(markdown.includes("\n\\# Not a heading\n\n1\\. Nor a list\n"));
  assert.ok(markdown.includes("\nback\\\\fBslash \\| \\<b\\>bold\\</b\\> \\*x\\* \\`y\\` é\n"));
  assert.ok(markdown.includes('\n````text\n  .TH "\n  ```\n````\n'));
  assert.ok(markdown.includes("\n- `` --a=<`x`> ``: .SH"));
});

test("each name has one page, in a file of its own inside the folder", async () => {
  const commands = [
    echo("all", "[<x>]"),
    echo("one", "a b <x> one"),
    echo("two", "a b <x> two"),
    echo("c", "a-b"),
    echo("d", "../up"),
  ];
  const pages = toManPages(await describe(commands));
  assert.deepEqual(Object.keys(pages), ["t.1", "t-a-b.1", "t-a-b_.1", "t-..-up.1"]);
  assert.match(pages["t.1"], /About all/);
  assert.match(pages["t-a-b.1"], /About one[^]*About two/);
});

test("docroute manual rewrites its own files, and no others", () =>
  withDocroute({ "none.ts": "export {};", "naval_fate.md": "mine" }, async ({ docroute, read }) => {
    assert.match((await docroute("manual", "./none.ts")).stderr, /exports no router/);
    const write = (date) => docroute("manual", join(root, "examples/naval_fate/cli.ts"), "--out", "./", "--date", date);
    await write("0");
    const { code, stderr } = await write("86400");
    assert.deepEqual([code, read("naval_fate.md"), stderr.match(/was not generated/g).length], [1, "mine", 1]);
    assert.match(read("naval_fate.1"), /1970-01-02/);
  }));

test("groups, topics and wrappers are in the description and the manuals", async () => {
  const group = { usage: "Boxes.\n\nUsage: t stack [options] <command>\n\n--file=<f>  Where." };
  const hidden = { usage: "Usage: t secret <command>", hidden: true };
  const commands = [
    group,
    echo("logs", "stack logs [<args>...]", { passThrough: true }),
    hidden,
    echo("x", "secret x"),
  ];
  const tool = await describe(commands, { topics: { stars: "On stars.\n\nMany." }, footer: "See the web." });
  assert.deepEqual(tool.commands.map(({ names, passThrough }) => [names, passThrough]), [[["stack logs"], true]]);
  assert.deepEqual(tool.groups.map(({ names, usage }) => [names, usage[0].line]), [[
    ["stack"],
    "t stack [options] <command>",
  ]]);
  const [root, stack, logs, topic] = toMarkdown(tool).split(/^## t /m);
  assert.match(root, /See the web\.[^]*\[`stack`\]\(#t-stack\): Boxes\.\n\n## Help topics\n\n- \[`stars`\]/);
  assert.match(stack, /`--file=<f>`: Where[^]*\[`stack logs`\]/);
  assert.match(logs, /### Options of stack\n\n- `--file=<f>`/);
  assert.match(topic, /^help stars\n\nOn stars\.\n\nMany\./);
  assert.deepEqual(Object.keys(toManPages(tool)), ["t.1", "t-stack.1", "t-stack-logs.1", "t-help-stars.1"]);
});

test("examples have a section of their own, and keep their lines", async () => {
  const usage =
    "Go.\n$ t go a\n$ t go b\n\nUsage: t go <x>\n\nExamples:\n  # Far\n  $ t go 'x  y'\n\n  t go z\n\nSee the web.\n";
  const tool = await describe([echo("go", usage)]);
  const markdown = toMarkdown(tool);
  assert.ok(markdown.includes("Go.\n\n```text\n$ t go a\n$ t go b\n```\n\nSee the web.\n"), markdown);
  assert.ok(markdown.endsWith("### Examples\n\n```text\n  # Far\n  $ t go 'x  y'\n\n  t go z\n```\n"), markdown);
  assert.match(toManPages(tool)["t-go.1"], /\.SH "EXAMPLES"\n\.nf\n\\& {2}# Far\n\\& {2}\$ t go/);
});

test("a manual spells tuples and presets as they are typed, and lists every variable", async () => {
  const usage = `Usage: t draw [options]

  -p, --point <x> <y>  Where [words: 2].
  --inspect[=<port>]   Debug [preset: 9229].
  --tag=<t>            Tags [separator: ,] [format: url] [env: A, B, C].`;
  const description = await describe([echo("draw", usage)], { options: "--size W H  Paper [words: 2] [env: S, T]." });
  const [, point, inspect, tag] = description.commands[0].elements;
  assert.deepEqual(
    [point.placeholder, point.wordCount, inspect.preset, tag.separator, tag.format, tag.env, tag.furtherEnv],
    ["<x> <y>", 2, "9229", ",", "url", "A", ["B", "C"]],
  );
  assert.equal(description.commands[0].prose, "");

  const markdown = toMarkdown(description);
  assert.deepEqual(
    [...markdown.matchAll(/^- `(.*?)`/gm)].map(([, term]) => term),
    ["--size W H", "S", "T", "-p, --point <x> <y>", "--inspect[=<port>]", "--tag=<t>...", "A", "B", "C"],
  );
  assert.match(markdown, /^- `C`: Stands in for --tag, unless A or B is set\.$/m);
  const page = toManPages(description)["t-draw.1"].replaceAll("\\-", "-");
  assert.match(page, /^\.B "-p, --point <x> <y>"$/m);
  assert.match(page, /^\.B "B"\nStands in for --tag, unless A is set\.$/m);
});
