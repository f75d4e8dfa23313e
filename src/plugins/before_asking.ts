// Lets one of our plugins print something before another asks a question, whichever of them is listed first.
import type { Missing, PluginRun } from "../../lib/plugin.ts";

/** What to do in a run before the user is asked for something that is missing. */
export const beforeAsking: WeakMap<PluginRun, (missing: Missing) => Promise<void>> = new WeakMap();
