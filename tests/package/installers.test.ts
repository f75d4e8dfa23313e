// However docroute was obtained, a new project installs with its runtime's own installer, and stays small.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gitUrl, manifest, tarball } from "../support/package.ts";
import { inFolder, lastingFolder, root, slowTest, succeed } from "../support/process.ts";
import { assertCatchesMistakes, builtClone, installedIn, startProject } from "../support/starter.ts";

const INSTALLERS = { deno: "deno install", bun: "bun install", node: "npm install" };

/** Deno has a compiler and a linter of its own. */
const OWN_PACKAGES = ["@types/node", "docroute", "undici-types"];
const TOOLS = /^(typescript|oxlint)$|^@(typescript|oxlint)\//;
const MOST_MEGABYTES = { deno: 15, bun: 100, node: 100 };

function assertSmall({ cwd, installer }, runtime) {
  assert.equal(installer, INSTALLERS[runtime]);
  const { packages, megabytes } = installedIn(cwd);
  assert.deepEqual(packages.filter((name) => runtime === "deno" || !TOOLS.test(name)).sort(), OWN_PACKAGES);
  assert.ok(packages.length <= 8 && megabytes < MOST_MEGABYTES[runtime], `${packages}: ${megabytes} MB`);
}

/** Gives the command that starts docroute, after `install` has run in an empty project. */
function installedBy(...install) {
  const cwd = lastingFolder();
  succeed(["sh", "-c", 'echo {} > package.json && exec "$@"', "sh", ...install], { cwd });
  return join(cwd, "node_modules/.bin/docroute");
}

const ORIGINS = {
  "a clone": () => join(builtClone(), "bin/docroute.js"),
  "an archive": () => installedBy("npm", "install", tarball()),
  "a git URL that npm installed": () => installedBy("npm", "install", gitUrl()),
  "a global installation": () => {
    const home = lastingFolder();
    succeed(["npm", "install", "--global", "--prefix", home, tarball()]);
    return join(home, "bin/docroute");
  },
};

/** Each runtime runs `init` itself. */
const STARTS = { deno: ["deno", "run", "-A"], bun: ["bun"], node: ["node"] };

for (const [origin, obtain] of Object.entries(ORIGINS)) {
  slowTest(`each runtime's installer gives a small project, from ${origin}`, () => {
    const script = succeed(["realpath", obtain()]).trim();
    for (const [runtime, start] of Object.entries(STARTS)) {
      const project = startProject([...start, script], runtime, lastingFolder());
      assert.match(project.specifier, /^file:vendor\//);
      assertSmall(project, runtime);
    }
  });
}

slowTest("each runtime's installer gives a small project, from a registry", async () => {
  const upstream = succeed(["npm", "config", "get", "registry"]).trim();
  const server = spawn("node", [join(root, "tests/fixtures/registry.js"), tarball(), upstream]);
  try {
    const caches = lastingFolder();
    const env = {
      NPM_CONFIG_REGISTRY: String(await once(server.stdout, "data")).trim(),
      NPM_CONFIG_CACHE: join(caches, "npm"),
      NPM_CONFIG_AUDIT: "false",
      BUN_INSTALL_CACHE_DIR: join(caches, "bun"),
      DENO_DIR: join(caches, "deno"),
      // `bun x` keeps what it fetches there.
      TMPDIR: caches,
    };
    const starts = { deno: "deno run -A npm:docroute", bun: "bun x --bun docroute", node: "npx --yes docroute" };
    for (const [runtime, start] of Object.entries(starts)) {
      const project = startProject(start.split(" "), runtime, lastingFolder(), env);
      assert.equal(project.specifier, `^${manifest.version}`, runtime);
      assert.ok(!readdirSync(project.cwd).includes("vendor"));
      assertSmall(project, runtime);
    }
  } finally {
    server.kill();
  }
});

slowTest(
  "from a git URL that Bun installed unbuilt, a Bun project is small, but a Deno project needs npm, and init says why",
  () => {
    const url = gitUrl();
    const docroute = ["bun", installedBy("bun", "add", url)];
    const bun = startProject(docroute, "bun", lastingFolder());
    assertSmall(bun, "bun");
    assertCatchesMistakes(bun.cwd, "bun");

    const deno = startProject(docroute, "deno", lastingFolder());
    assert.deepEqual([deno.installer, deno.specifier], ["npm install", url]);
    assert.match(deno.printed, /needs npm to install. It gets docroute from a git URL/);
  },
);

slowTest(
  "a project's copy has the files that npm would publish, and nothing for development",
  () =>
    inFolder({}, (cwd) => {
      const filesOf = (archive) => succeed(["tar", "-tzf", archive]).trim().split("\n").sort();
      succeed(["node", join(builtClone(), "bin/docroute.js"), "init", "tool", "--runtime=bun"], { cwd });
      const archive = join(cwd, "tool/vendor", readdirSync(join(cwd, "tool/vendor"))[0]);
      // npm finds the `mod.ts` of `files` in `dist` too, where a built package has no use for it.
      assert.deepEqual(filesOf(archive), filesOf(tarball()).filter((file) => file !== "package/dist/mod.ts"));

      succeed(["tar", "-xzf", archive], { cwd });
      const { allowScripts: _a, config: _c, devDependencies: _d, scripts: _s, ...published } = manifest;
      assert.deepEqual(JSON.parse(readFileSync(join(cwd, "package/package.json"), "utf8")), published);
    }),
);
