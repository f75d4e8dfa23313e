/**
 * The findings of `docroute check`, as a plugin for `deno lint`, oxlint, `bun lint` and ESLint.
 *
 * @module
 */
import type { LintPlugin } from "../src/cli/editor/linter.ts";
import { lintPlugin } from "../src/cli/editor/plugin.ts";

/** Its rule `usage` reports the errors in a module's usage texts, and its rule `notes` reports the notes. */
const plugin: LintPlugin = lintPlugin;

export default plugin;
