const many = (length, make = (n) => `w${n}`) => Array.from({ length }, (_, n) => make(n));
const groups = `${many(200, (n) => `[--a${n} | --b${n}]`).join(" ")} <src>... <dst>`;
const oneOfEach = (size) => many(size, (n) => `--${"ab"[n % 2]}${n}`);

/** `error` is the message that the line must get; without one, it must match. */
export const CASES = {
  "one list, matches": { pattern: "<file>...", words: many },
  "list then last, matches": { pattern: "<src>... <dst>", words: many },
  "one list, fails": { pattern: "<file>... end", words: many, error: "missing command: end" },
  "two lists, matches": { pattern: "<a>... to <b>...", words: (size) => ["x", "to", ...many(size - 2)] },
  "two lists, fails": { pattern: "<a>... <b>... end", words: many, error: "missing command: end" },
  "repeated option, matches": {
    pattern: "(--tag=<t> <x>)... <last>",
    words: (size) => [...many(size, (n) => n % 2 ? "x" : "--tag=t"), "z"],
  },
  "repeated option, fails": {
    pattern: "[--tag=<t>]... <x>... end",
    words: (size) => many(size, (n) => n % 2 ? "x" : "--tag=t"),
    error: "missing command: end",
  },
  "comma list, matches": {
    pattern: "--id=<n>\n\n--id=<n>  [separator: ,] [type: integer]",
    words: (size) => [`--id=${many(size, String)}`],
  },
  "map, matches": {
    pattern: "--set=<p>\n\n--set=<p>  [format: key=value]",
    words: (size) => many(size, (n) => `--set=k${n}=v`),
  },
  "200 groups, read and matched": { pattern: groups, sizes: [200], words: (size) => [...oneOfEach(size), "x", "y"] },
  "200 groups, read and refused": {
    pattern: groups,
    sizes: [200],
    words: (size) => [...oneOfEach(size), "--b0", "x", "y"],
    error: "--a0 cannot be used with --b0",
  },
};
