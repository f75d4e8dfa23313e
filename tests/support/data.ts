import { dataHandler } from "docroute/output";
import { tool } from "./router.ts";

export const SHIPS = [{ name: "Ark", size: 300 }, { name: "Argonaut", size: 25 }];

export const LIST = "Usage: t list [--json[=<fields>]]";

/** Gives a function that runs `t list` with more words. The command returns `data`, or what that function gives. */
export function listing(data, settings = undefined) {
  const handler = dataHandler(typeof data === "function" ? data : () => data, settings);
  const t = tool([{ usage: LIST, handler }]);
  return (words = "", options = {}) => t(`list ${words}`.trim(), options);
}

export const streamOf = (records) =>
  async function* () {
    yield* records;
  };

export const terminalOf = (columns) => ({ terminal: { stdout: true, columns } });
