import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { hasContent } from "../../src/host/find_file.ts";
import { readStart } from "../../src/host/read_file.ts";
import { inFolder } from "../support/process.ts";

const FILES = { "full": "abcdef", "empty": "" };

test("only a file that is not empty has content", () =>
  inFolder(FILES, (folder) => {
    const found = ["full", "empty", "absent", "full/below"].filter((name) => hasContent(join(folder, name)));
    assert.deepEqual(found, ["full"]);
  }));

test("a file is read up to the limit", () =>
  inFolder(FILES, (folder) => {
    const read = (limit) => new TextDecoder().decode(readStart(join(folder, "full"), limit));
    assert.deepEqual([read(4), read(100)], ["abcd", "abcdef"]);
    assert.throws(() => readStart(join(folder, "absent"), 1), { code: "ENOENT" });
  }));
