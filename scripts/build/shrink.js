import { minify } from "terser";

/**
 * Makes Bun take a file as it is, and follow its source map. It reads such a file as Latin-1. The line saves no time,
 * and keeps Bun's optional compile cache from working. But without it, the error for a faulty text shows minified code.
 */
const BUNDLED = "// @bun";

/** Drops comments and spaces, and shortens the names of variables. It rewrites no statement. */
export const shrink = {
  name: "shrink",
  async renderChunk(source, { fileName }) {
    const { code, map } = await minify(source, {
      module: true,
      ecma: 2022,
      compress: false,
      // A program can read these names, and a stack shows them.
      keep_classnames: true,
      keep_fnames: true,
      // Node prints the whole line of an uncaught error.
      format: { ascii_only: true, max_line_len: 120, preamble: BUNDLED, comments: false },
      sourceMap: true,
    });
    if (/\P{ASCII}/u.test(code)) throw new Error(`${fileName} is not ASCII, so Bun would misread it`);
    return { code, map };
  },
};
