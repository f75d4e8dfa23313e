import { readFileSync } from "node:fs";
import { join } from "node:path";
import { invoke } from "docroute/testing";
import { router } from "../../src/cli/router.ts";
import { inFolder } from "./process.ts";

/** Runs `body` in a folder of `files`, with the docroute command. A word that starts with `./` is in that folder. */
export function withDocroute(files, body) {
  return inFolder(files, (folder) => {
    async function docroute(...words) {
      const result = await invoke(router, words.map((word) => word.startsWith("./") ? join(folder, word) : word));
      const relative = (text) => text.replaceAll(`${folder}/`, "");
      return { code: result.code, stdout: relative(result.stdout), stderr: relative(result.stderr) };
    }
    return body({ docroute, folder, read: (name) => readFileSync(join(folder, name), "utf8") });
  }, { insideProject: true });
}
