import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { needs, run, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";
import { atTerminal, shellWords } from "../support/terminal.ts";
import { tmuxIn, until } from "../support/tmux.ts";

export const ASKING = "tests/fixtures/process/asking.ts";

const [DOWN, CTRL_C, CTRL_D, ESCAPE] = ["\x1b[B", "\x03", "\x04", "\x1b"];
const AT_TERMINAL = [...RUNTIMES, "deno with --allow-env"];

/**
 * Runs `script` in bash at a terminal, where `ask` is the tool. Each step waits for a pattern, and types its keys.
 * Gives the last screen, once it has checked that the terminal is as it was.
 */
export async function talk(tool, cwd, script, steps) {
  writeFiles(cwd, {
    "script.sh": `ask() { ${shellWords(tool)} "$@"; }\n${script}`,
    "outer.sh": `trap : INT; stty -g > before; bash script.sh; code=$?; stty -g > after; echo "ended $code"; exec cat`,
  });
  const { tmux, screen, type } = tmuxIn(cwd, { CI: "", LC_ALL: "C.UTF-8", SHELL: "/bin/sh" });
  tmux("new-session", "-d", "-x", "100", "-y", "60", "exec bash outer.sh");
  try {
    for (const [pattern, keys] of steps) {
      await until(() => pattern.test(screen()), () => `no ${pattern} in:\n${screen()}`);
      if (typeof keys === "string") type(keys);
      else keys();
    }
    await until(() => /ended \d/.test(screen()), screen);
    assert.equal(readFileSync(join(cwd, "after"), "utf8"), readFileSync(join(cwd, "before"), "utf8"));
    assert.equal(tmux("display-message", "-p", "#{cursor_flag}"), "1\n");
    return screen().trimEnd();
  } finally {
    tmux("kill-server");
  }
}

export function testPrompts(onEach) {
  const withTmux = (name, body) => onEach(AT_TERMINAL, name, ASKING, body, needs("tmux"));

  withTmux("a bare call is asked for its command and each value", async (tool, cwd) => {
    const screen = await talk(tool, cwd, "ask", [
      [/Which command\?\n.*note +Take a note\.\n.*deploy +Send an app out\.\n/, `${DOWN}\r`],
      [/◆ +How to roll \(--mode\)\n.*○ fast\n.*● safe/, "\r"],
      [/◆ +Your key \(--token\)/, "swordfish"],
      [/▪{9}/, "\r"],
      [/invalid --token[^]*◆ +Your key/, "keyfish\r"],
      [/◆ +Replace what runs\. Go on with --force\?/, "y\r"],
      [/◆ +What to send \(<app>\)/, "\r"],
      [/<app> needs a value[^]*◆ +What to send/, "it's é\r"],
    ]);
    assert.doesNotMatch(screen, /fish/);
    const ending = `$ ask deploy --mode=safe --token='<t>' --force 'it'\\''s é'\nran safe 7 it's é\nended 0`;
    assert.equal(screen.slice(-ending.length), ending);
  });

  withTmux("lists are picked or typed, and pasted lines are not lost", async (tool, cwd) => {
    const screen = await talk(tool, cwd, "ask copy", [
      [/◆ +--keep\n.*mode/, ` ${DOWN}${DOWN} \r`],
      [/◆ +<src>/, "a\rb\r\r"],
      [/◆ +<dst>/, "c\r"],
    ]);
    assert.match(screen, /\nran \[\["mode","owner"\],\["a","b"\],"c"\]\nended 0$/);
  });

  withTmux("tuples are asked for word by word, and a list with a separator is ticked", async (tool, cwd) => {
    const screen = await talk(tool, cwd, "ask plot", [
      [/◆ +--login: <user>/, "sword\r"],
      [/◆ +--login: <key>/, "a fish\r"],
      [/◆ +--side: <from>\n.*top/, `${DOWN}\r`],
      [/◆ +--side: <to>\n.*top/, "\r"],
      [/◆ +--side: <from>\n.*no more/, "\r"],
      [/◆ +<inks>\n.*red/, ` ${DOWN}${DOWN} \r`],
      [/◆ +<at>: value 1 of 2\n/, "1\r"],
      [/◆ +<at>: value 2 of 2/, "2\r"],
      [/◆ +<at>: value 1 of 2, or an empty line/, "\r"],
    ]);
    assert.doesNotMatch(screen, /sword|fish/);
    assert.deepEqual(screen.split("\n").slice(-3), [
      "$ ask plot --login '<user>' '<key>' --side left top red,blue 1 2",
      'ran [6,[["left","top"]],["red","blue"],[[1,2]]]',
      "ended 0",
    ]);
  });

  withTmux("after a question, a handler has its input and its Ctrl-C", async (tool, cwd) => {
    const steps = (keys) => [[/◆ +<title>/, "x\r"], [/reading/, keys]];
    assert.match(
      await talk(tool, cwd, "ask note", steps(`one\rtwo\r${CTRL_D}`)),
      /ran \["x","one\\ntwo\\n"\]\nended 0$/,
    );
    assert.match(await talk(tool, cwd, "ask note", steps(CTRL_C)), /reading\n.*ended 130$/);
  });

  withTmux("Ctrl-C runs nothing, and stops a script's loop", async (tool, cwd) => {
    for (const [line, question] of [["", /Which command/], ["note", /◆ +<title>/]]) {
      const screen = await talk(tool, cwd, `for round in 1 2; do ask ${line}; echo onward; done`, [[question, CTRL_C]]);
      assert.match(screen, /ended 130$/);
      assert.doesNotMatch(screen, /onward|reading|ask:/);
    }
  });

  withTmux("SIGTERM at a question restores the terminal", async (tool, cwd) => {
    const terminate = () => run(["kill", readFileSync(join(cwd, "pid"), "utf8").trim()]);
    const script = `echo $$ > pid; exec ${shellWords(tool)} note`;
    assert.match(await talk(tool, cwd, script, [[/◆ +<title>/, terminate]]), /ended 143$/);
  });

  withTmux("Ctrl-D and Escape leave the usual error", async (tool, cwd) => {
    assert.match(await talk(tool, cwd, "ask note", [[/◆ +<title>/, CTRL_D]]), /\nask: missing <title>\n[^]*ended 2$/);
    assert.match(await talk(tool, cwd, "ask", [[/Which command/, ESCAPE]]), /\nask: missing command[^]*ended 2$/);
  });

  withTmux("it asks when only standard output is redirected", async (tool, cwd) => {
    for (const line of ["ask login --key=k > token", "ask login --key=k | cat > token"]) {
      assert.match(await talk(tool, cwd, line, [[/◆ +<user>/, "ada\r"]]), /\$ ask login --key='<k>' ada\nended 0$/);
      assert.match(readFileSync(join(cwd, "token"), "utf8"), /^ran \w+ ada\n$/);
    }
  });

  withTmux("no turns a flag off, and a handler can then listen to process.stdin", async (tool, cwd) => {
    const steps = [[/◆ +Use --tls\? \(y\/n\)/, "no\r"], [/ran/, "x\r"], [/heard/, CTRL_D]];
    assert.match(await talk(tool, cwd, "ask listen", steps), /\$ ask listen --no-tls\nran false\nx\nheard x\nended 0$/);
  });

  onEach(RUNTIMES, "a dumb terminal gets the reason and the usual error", ASKING, (tool) => {
    const screen = atTerminal(shellWords([...tool, "note"]), { env: { CI: "", NO_COLOR: "1", TERM: "dumb" } });
    assert.equal(screen, `ask: cannot ask for what is missing: TERM is dumb\n${run([...tool, "note"]).stderr}`);
  });

  onEach(RUNTIMES, "nothing is asked of a pipe, in CI, or with --no-input", ASKING, (tool) => {
    const ask = shellWords(tool);
    const lines = [`echo x | ${ask} note`, `${ask} note 2>&1 | cat`, `CI=1 ${ask} note`, `${ask} note --no-input`];
    const options = { env: { CI: "", NO_COLOR: "1" } };
    const { stderr } = run([...tool, "note"]);
    assert.match(stderr, /^ask: missing <title>\n/);
    for (const line of lines) assert.equal(atTerminal(line, options), stderr, line);
  });

  onEach(["deno without permissions"], "Deno is not asked for a permission", ASKING, async (tool, cwd) => {
    for (const flags of [[], ["--allow-env=CI,TERM"], ["--allow-env", "--deny-env=TERM"]]) {
      const mayPrompt = tool.flatMap((word) => word === "--no-prompt" ? flags : word);
      assert.match(await talk(mayPrompt, cwd, "ask note", []), /^ask: missing <title>\n[^]*ended 2$/);
    }
  }, needs("tmux"));
}
