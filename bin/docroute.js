#!/usr/bin/env node
try {
  await import("../dist/tool.js");
} catch (error) {
  // `bun add` of a git URL builds nothing. Bun then runs the source, but Node cannot.
  if (error?.url !== new URL("../dist/tool.js", import.meta.url).href) throw error;
  console.error(
    'docroute: this copy is not built. Start it with "bunx --bun docroute", or, in a clone, run "npm ci" first.',
  );
  globalThis.process.exitCode = 1;
}
