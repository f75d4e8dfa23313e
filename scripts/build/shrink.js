import { minify } from "terser";

/** Drops comments and spaces, and shortens the names of variables. It rewrites no statement. */
export const shrink = {
  name: "shrink",
  async renderChunk(source) {
    const { code, map } = await minify(source, {
      module: true,
      ecma: 2022,
      compress: false,
      // A program can read these names, and a stack shows them.
      keep_classnames: true,
      keep_fnames: true,
      // Node prints the whole line of an uncaught error.
      format: { max_line_len: 120, comments: false },
      sourceMap: true,
    });
    return { code, map };
  },
};
