import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError } from "../../../mod.ts";
import { reportAtOnce, reportThrown } from "../../../src/dispatch/errors/report.ts";

const error = new CliError("one two three four five six seven eight");

/** As much of a run as a report reads, at a terminal of 30 columns. */
function narrowRun() {
  const written = [];
  const stderr = { isTerminal: true, columns: 30, write: (text) => void written.push(text) };
  const context = { stderr, env: { NO_COLOR: "1" } };
  return {
    written,
    run: { router: { settings: { name: "t" } }, context, replaced: { stderr }, host: {}, secrets: [] },
  };
}

test("a process that must end at once does not wait for an error to be wrapped", () => {
  const { run, written } = narrowRun();
  assert.equal(reportAtOnce(run, error), 1);
  assert.deepEqual(written, [`t: ${error.message}\n`]);
});

test("an error is told once if the process ends while the code that wraps it is loading", async () => {
  const { run, written } = narrowRun();
  const reported = reportThrown(run, error);
  assert.equal(run.host.conclude(), 1);
  assert.deepEqual(written, [`t: ${error.message}\n`]);
  await reported;
  assert.equal(written.length, 1);
});
