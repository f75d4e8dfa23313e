// Writes users' text into TypeScript so that it stays text, in forms that `deno fmt` and `deno lint` leave alone.

/** What an editor would hide, or a compiler or linter would take for a line's end or an odd space. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;

function escapeInvisible(text: string): string {
  return text.replace(
    INVISIBLE,
    (found) => found.split("").map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`).join(""),
  );
}

/** JSON on one line. The formatter would requote a string with `\"` in it, so quotes are written as `\u0022`. */
export function dataCode(value: unknown): string {
  return escapeInvisible(JSON.stringify(value).replace(/\\./g, (escape) => escape === '\\"' ? "\\u0022" : escape));
}

export function templateCode(text: string): string {
  return `\`${text.split("\n").map((line) => escapeInvisible(line.replace(/[\\`]|\$(?=\{)/g, "\\$&"))).join("\n")}\``;
}

export function keyCode(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : dataCode(key);
}

export function lineComment(text: string): string {
  return `// ${escapeInvisible(text)}`;
}

/** An `@` could open a tag or a compiler directive. */
export function docComment(text: string): string {
  const plain = escapeInvisible(text.replace(/\s+/g, " ").trim());
  return `/** ${plain.replaceAll("*/", "*\\/").replace(/(?<!\w)@/g, "\\@")} */`;
}

export function indent(lines: readonly string[], by = "  "): string[] {
  return lines.map((line) => by + line);
}
