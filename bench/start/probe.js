// Times one cold import and run of a tool, and prints that and the peak memory on the last line of standard error.
// It touches nothing before the clock stops that a tool would have to load.
const [tool, ...argv] = globalThis.Deno?.args ?? Bun.argv.slice(2);
const start = performance.now();
await (await import(tool)).run(argv);
const ms = performance.now() - start;

const file = "/proc/self/status";
const status = globalThis.Deno ? Deno.readTextFileSync(file) : await Bun.file(file).text();
console.error("%s", JSON.stringify({ ms, mb: status.match(/VmHWM:\s*(\d+)/)[1] / 1024 }));
