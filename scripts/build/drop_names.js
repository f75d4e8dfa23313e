/** Four numbers of a segment, and a fifth, which is the index of a name. Each ends in a digit from A to f. */
const NAMED_SEGMENT = /(?<=^|[,;])((?:[g-z\d+/]*[A-Za-f]){4})[^,;]+/g;

/** Bun 1.2 refuses a source map that has names, and warns at every stack. Functions keep theirs in the code. */
export const dropNames = {
  name: "drop names",
  generateBundle(_, files) {
    for (const file of Object.values(files).filter(({ fileName }) => fileName.endsWith(".map"))) {
      const map = JSON.parse(file.source);
      file.source = JSON.stringify({ ...map, names: [], mappings: map.mappings.replace(NAMED_SEGMENT, "$1") });
    }
  },
};
