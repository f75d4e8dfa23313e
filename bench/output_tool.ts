// Streams records for bench/output.ts, and tells its peak memory on standard error.
import { dataHandler } from "../lib/output.ts";
import { createRouter } from "../mod.ts";
import { peakMegabytes } from "./support.ts";

const list = {
  usage: "Usage: ships <count> [--json]",
  handler: dataHandler(async function* (args, { stderr }) {
    let id = 0;
    try {
      while (id < Number(args.count)) yield { id: ++id, name: `ship ${id}`, size: id % 977, isDocked: id % 3 === 0 };
    } finally {
      stderr.write(JSON.stringify({ made: id, megabytes: peakMegabytes() }));
    }
  }),
};

await createRouter({ name: "ships", commands: [list] }).main();
