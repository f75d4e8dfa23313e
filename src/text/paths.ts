// Paths as text, in the forms of any system. Importing `node:path` would take longer than a whole start.

/** `/a`, `\\server\a`, `C:\a` */
export function isAbsolute(path: string): boolean {
  return path[0] === "/" || path[0] === "\\" || path[1] === ":";
}

/** `conf/tool.json`, `../dist` → `dist`: where a path that is written in a file leads from the current folder. */
export function besideFile(file: string, path: string): string {
  const folder = file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
  return folder ? normalize(folder + path) : path;
}

/** `./a/../b//c` → `b/c`. A slash at the end is kept, as some programs give it a meaning. */
export function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    // Backslashes divide names only on Windows, so a name that has one is left for the system to resolve.
    const last = names.at(-1);
    if (name === ".." && last && last !== ".." && !/[\\:]/.test(last)) names.pop();
    else if (name && name !== ".") names.push(name);
  }
  const root = /^\/{0,2}/.exec(path)![0];
  return root + names.join("/") + (names.length && path.endsWith("/") ? "/" : "") || ".";
}

/** `~` or `~/a`, but not `~ada`. */
export function startsAtHome(path: string): boolean {
  return path === "~" || path.startsWith("~/");
}
