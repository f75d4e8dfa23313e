/**
 * Reports mistakes in help texts through `deno lint`, oxlint, `bun lint` or ESLint. The findings are those of
 * `docroute check`.
 *
 * @module
 */
import type { LintPlugin } from "../src/cli/editor/linter.ts";
import { lintPlugin } from "../src/cli/editor/plugin.ts";

/**
 * The plugin to give to a linter. Its rule `usage` reports the errors in a module's help texts. Its rule `notes`
 * reports what may be a mistake, which `docroute check` calls a note.
 *
 * @example
 * ```ts
 * import docroute from "docroute/lint";
 *
 * // The default export of eslint.config.js.
 * export default [{ plugins: { docroute }, rules: { "docroute/usage": "error", "docroute/notes": "warn" } }];
 * ```
 */
const plugin: LintPlugin = lintPlugin;

export default plugin;
