// Times one cold import and run of a tool, and prints that and the peak memory on the last line of standard error.
// It touches nothing before the clock stops that a tool would have to load. The tool's file is the last argument.
const argv = globalThis.Deno?.args.slice() ?? Bun.argv.slice(2);
const tool = argv.pop();
const start = performance.now();
globalThis.benchmarkWords = argv;
await import(tool);
const ms = performance.now() - start;

const file = "/proc/self/status";
const status = globalThis.Deno ? Deno.readTextFileSync(file) : await Bun.file(file).text();
console.error("%s", JSON.stringify({ ms, mb: status.match(/VmHWM:\s*(\d+)/)[1] / 1024 }));
