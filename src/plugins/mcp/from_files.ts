// A call may leave out an option that its line needs, if a file gives it. Any plugin's values count as a file's here.
import type { BaseContext, Router } from "../../../mod.ts";
import { positionalsFor } from "./positionals.ts";
import { type Input, Refusal, type Tool, type Typed, type Uses } from "./tool.ts";

export function readsFiles({ settings }: Router): boolean {
  return !!settings.plugins?.some((plugin) => plugin.values);
}

/** The line's own options that a call leaves out. A flag among alternatives chooses what is done, so only a call gives it. */
export function optionsLeftOut({ inputs }: Tool, given: ReadonlyMap<Input, Uses>): Input[] {
  return inputs.filter((input) => {
    const { element: { kind, placeholder }, scope, isRequired } = input;
    return kind === "option" && !scope && !given.has(input) && (!!placeholder || isRequired);
  });
}

/** Whether the router has found enough for the tool's own line. If not, it has matched another line of the command. */
export async function isLineFilled(
  tool: Tool,
  own: Typed,
  leftToFiles: readonly Input[],
  { sourceOf }: BaseContext,
): Promise<boolean> {
  const all = new Map(own);
  for (const { element: { key, name } } of leftToFiles) {
    const kind = sourceOf(key)?.kind;
    if (kind === "config" || kind === "env") all.set(name, [true]);
  }
  try {
    await positionalsFor(tool, all);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
