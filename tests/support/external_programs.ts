import { chmodSync } from "node:fs";
import { join } from "node:path";
import { baseEnv, writeFiles } from "./process.ts";

/** Writes external commands for the tool named `prefix`, and gives the variables that find them. */
export function installPrograms(folder, prefix) {
  const programs = {
    [`${prefix}-show`]: '#!/bin/sh\nprintf "[%s]" "$@"; cat; echo oops >&2; exit 9\n',
    [`${prefix}-wait`]: '#!/bin/sh\ntrap "exit 5" TERM; echo ready; while :; do sleep 0.1; done\n',
    [`${prefix}-die`]: "#!/bin/sh\nkill -KILL $$\n",
    [`${prefix}-one`]: "#!/bin/sh\necho shadowed\n",
    [`${prefix}-dir/inner`]: "#!/bin/sh\necho reached\n",
  };
  writeFiles(folder, { ...programs, [`${prefix}-text`]: "not executable" });
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  return { PATH: `${folder}:${baseEnv.PATH}` };
}
