import { installAtNeed } from "./old_runtimes.ts";

/** The settings that docs/editors.md gives for each linter. */
export const SETTINGS = {
  "package.json": '{ "type": "module", "dependencies": { "docroute": "*" } }',
  "deno.json": JSON.stringify({ lint: { plugins: ["./node_modules/docroute/dist/lint.js"] } }),
  ".oxlintrc.json": JSON.stringify({
    jsPlugins: ["docroute/lint"],
    rules: { "docroute/usage": "error", "docroute/notes": "warn" },
  }),
  "eslint.config.js": `import docroute from "docroute/lint";
export default [{ plugins: { docroute }, rules: { "docroute/usage": "error", "docroute/notes": "warn" } }];`,
};

export const oxlint = () => installAtNeed("oxlint", "1.99", ".bin/oxlint");
export const eslint = () => installAtNeed("eslint", "10.17", ".bin/eslint");

/** A module with a byte-order mark, CRLF, escapes and wide characters before `tag`, which stands in line 5. */
export const moduleWith = (tag) =>
  `\ufeff// é😀\r\nexport const usage = \`Usage: t go [options]\r\n\r\nOptions:\r\n  --jobs=<n>  \\\`Größe\\\` \\u00e9 😀 ${tag} more\r\n\`;\r\n`;
