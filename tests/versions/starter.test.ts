// A new project on the oldest Deno and Bun that docs/install.md promises it.
import { delimiter, dirname, join } from "node:path";
import { executableOf } from "../support/old_runtimes.ts";
import { baseEnv, slowTest } from "../support/process.ts";
import { assertCatchesMistakes, assertFindsPeers, builtClone, startProject } from "../support/starter.ts";

/** `permissions` in deno.json came with Deno 2.5. Bun 1.2.6 cannot run the project's tests, which use `node:test`. */
const OLDEST = { deno: "2.5.0", bun: "1.3.0" };

for (const [runtime, version] of Object.entries(OLDEST)) {
  slowTest(`a new project installs and works on ${runtime} ${version}`, () => {
    const PATH = [dirname(executableOf(runtime, version)), baseEnv.PATH].join(delimiter);
    // By default, this Deno would not trust a registry's certificate that the system does.
    const env = { PATH, DENO_TLS_CA_STORE: "mozilla,system" };
    const { cwd } = startProject(["node", join(builtClone(), "bin/docroute.js")], runtime, builtClone(), env);
    assertCatchesMistakes(cwd, runtime, env);
    assertFindsPeers(cwd, runtime, env);
  });
}
