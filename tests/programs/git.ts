import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { run, succeed, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";

const env = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

export function testGitExample(onEach) {
  onEach(RUNTIMES, "the git example does real work", "examples/git/cli.ts", (tool, cwd) => {
    const twig = (...args) => succeed([...tool, ...args], { cwd, env });
    const git = (...args) => succeed(["git", ...args], { cwd, env }).trim();
    const message = "x; $(touch pwned)";

    twig("init", "work");
    twig("init", "--bare", "hub.git");
    writeFiles(cwd, { "work/-n": "dash", "work/a b": "space" });
    twig("-C", "work", "add", "--", "-n", "a b");
    assert.equal(twig("st", "-sC", "work"), 'A  -n\nA  "a b"\n');
    twig("commit", "-m", message, "-m", "-C", "-C", "work");
    assert.equal(git("-C", "work", "log", "--format=%B"), `${message}\n\n-C`);
    assert.equal(git("-C", "work", "ls-files"), "-n\na b");
    assert.ok(!existsSync(join(cwd, "pwned")) && !existsSync(join(cwd, "work/pwned")));

    twig("-C", "work", "branch", "topic");
    twig("-C", "work", "checkout", "topic");
    assert.equal(git("-C", "work", "branch", "--show-current"), "topic");
    twig("-C", "work", "co", "-b", "spare", "main");
    twig("-C", "work", "branch", "-d", "main");
    assert.equal(twig("-C", "work", "branch"), "* spare\n  topic\n");
    writeFiles(cwd, { "work/-n": "changed" });
    twig("-C", "work", "checkout", "--", "-n");
    assert.equal(git("-C", "work", "status", "--short"), "");

    twig("remote", "-C", "work", "add", "origin", "nowhere");
    twig("remote", "set-url", "origin", join(cwd, "hub.git"), "-C", "work");
    twig("-C", "work", "push", "-u", "origin", "topic");
    assert.equal(git("-C", "hub.git", "rev-parse", "topic"), git("-C", "work", "rev-parse", "HEAD"));
    twig("clone", "-b", "topic", "hub.git", "copy");
    assert.match(twig("-C", "copy", "log", "--oneline", "-n1", "--", "-n"), /^\w+\tx; \$\(touch pwned\)\n$/);
    assert.equal(twig("-C", "copy", "remote", "list"), "origin\n");
    assert.match(twig("-C", "copy", "remote", "-v", "ls"), /^origin\t.*hub.git\t.*hub.git\n$/);
    twig("-C", "copy", "remote", "set-url", "--push", "origin", "elsewhere");
    assert.equal(twig("-C", "copy", "remote", "ls", "--json=pushUrl"), '[{"pushUrl":"elsewhere"}]\n');
    assert.deepEqual(JSON.parse(twig("-C", "copy", "log", "--json")), {
      hash: git("-C", "copy", "rev-parse", "--short", "HEAD"),
      date: new Date(git("-C", "copy", "log", "--format=%at") * 1000).toISOString(),
      author: "test",
      subject: message,
    });
    twig("-C", "copy", "remote", "rm", "origin");
    assert.equal(git("-C", "copy", "remote"), "");

    assert.equal(run([...tool, "-C", "work", "branch", "--", "-D"], { cwd, env }).code, 2);
    assert.equal(run([...tool, "-C", "work", "log", "absent"], { cwd, env }).code, 128);
    const { code, stderr } = run([...tool, "-C", "missing", "status"], { cwd, env });
    assert.deepEqual([code, stderr.split("\n")[0]], [2, 'twig: -C must be a directory, but "missing" does not exist']);
    assert.match(twig("-C", "work", "-c", "core.abbrev=12", "log", "--oneline"), /^\w{12}\t/);
  });

  onEach(
    RUNTIMES,
    "the git example completes real branches and remotes",
    "examples/git/cli.ts",
    (twig, cwd) => {
      const git = (...args) =>
        succeed(["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], { cwd });
      git("init", "-b", "main", "work");
      git("-C", "work", "commit", "--allow-empty", "-m", "first");
      git("-C", "work", "branch", "topic");
      git("-C", "work", "remote", "add", "hub", "nowhere");
      const tab = (line) =>
        succeed([...twig, "completion", "__reply", "bash", `twig ${line}`], { cwd }).split("\0").slice(2, -1);
      assert.deepEqual(tab("-C work co "), ["main", "topic"]);
      assert.deepEqual(tab("push -C work "), ["hub", "main", "topic"]);
      assert.deepEqual(tab("-C work remote remove "), ["hub"]);
      assert.deepEqual(tab("log --json=hash,a"), ["--json=hash,author"]);
      assert.deepEqual(tab("-C absent checkout "), []);
    },
  );
}
