// Each folder of fixtures/releases is frozen as one release left it. Its README says what such a folder holds.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./process.ts";

const PARENT = "tests/fixtures/releases";

/** Each has its `name`, and its `folder` from the root of a project. */
export const RELEASES = readdirSync(join(root, PARENT), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ name, folder: `${PARENT}/${name}` }));

/** The path of a file that the release wrote. */
export const storedBy = (release, file) => join(root, release.folder, "stored", file);
