import type { AnyCommand, CommandModule, LazyCommand } from "../api/command.ts";

/** A module exports a command's parts, or has a command as its default export. A faulty one may give anything. */
export function commandIn(module: CommandModule | LazyCommand | undefined): AnyCommand {
  const exported = module as Partial<AnyCommand & { default: AnyCommand }> | undefined;
  return (exported?.usage === undefined && exported?.default || exported) as AnyCommand;
}

const modules = new WeakMap<LazyCommand, CommandModule>();

/** Calls `load` only once, also if a built tool hands a command line from the short path to the general one. */
export async function loadModule(lazy: LazyCommand): Promise<CommandModule> {
  const { load } = lazy;
  if (!modules.has(lazy)) modules.set(lazy, await load());
  return modules.get(lazy)!;
}
