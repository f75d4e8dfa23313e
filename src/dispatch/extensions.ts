import type { AnyCommand } from "./command.ts";
import type { Route } from "./route.ts";
import type { Run } from "./run.ts";
import type { Extension, RouterSettings } from "./settings.ts";

/** What an `Extension` holds. */
export interface ExtensionHooks {
  /** Takes over a run and gives its exit code, or gives nothing and leaves it to the router. */
  answer(run: Run, argv: readonly string[]): Promise<number | undefined> | undefined;
  /** The command that it adds to a tool of that name. */
  command?(tool: string): object;
}

/** The name of the command that `docroute/completion` adds. */
export const COMPLETION = "completion";

/** A router's commands, and the one for completion. */
export function withCompletion({ name, commands, completion }: RouterSettings): RouterSettings["commands"] {
  const load = async () => (await hooksOf(completion!)).command!(name) as AnyCommand;
  return commands.concat({ name: COMPLETION, summary: "Print a shell's completion script.", load });
}

/** Offers a run to the extension that it concerns, if there is one. */
export function askExtension(run: Run, argv: readonly string[], route: Route): Promise<number | undefined> | undefined {
  const { completion, external } = run.tool.settings;
  const load = argv[0] === COMPLETION && completion || !route.path && route.next && external;
  return load ? hooksOf(load).then((hooks) => hooks.answer(run, argv)) : undefined;
}

function hooksOf(load: () => Promise<Extension>): Promise<ExtensionHooks> {
  return Promise.resolve(load()).then(({ extension }) => extension as ExtensionHooks);
}
