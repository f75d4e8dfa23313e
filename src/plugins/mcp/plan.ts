// Turns a call's values into a command line, and says how the router must read it.
import type { PluginRun } from "../../../lib/plugin.ts";
import { splitText } from "../../usage/items.ts";
import { inputsWithoutWords, looseWordsOf } from "./direct.ts";
import { layOut } from "./layout.ts";
import { mayNeed } from "./patterns.ts";
import { positionalsFor } from "./positionals.ts";
import { type Input, Refusal, type Tool, type Typed, type Uses } from "./tool.ts";
import { type RunWatched, SILENCE } from "./watch.ts";

export interface Plan {
  words: string[];
  /** The command words that the router must find. */
  route: string[];
  /** What the call gives to the command's elements. */
  own: Typed;
  /** The part of that which the router must read from the words. */
  typed: Typed;
  /** The inputs that the router gets without words. */
  direct: ReadonlyMap<Input, Uses>;
  /** The line lacks something unless a file gives some of these options. Empty if the call is whole by itself. */
  leftToFiles: Input[];
}

export async function planCall(
  run: RunWatched,
  tool: Tool,
  given: ReadonlyMap<Input, Uses>,
  leftToFiles: Input[],
): Promise<Plan> {
  const own = new Map<string, Uses>(tool.fixed.map(({ name }) => [name, [true]]));
  for (const [{ element, scope }, uses] of given) if (!scope && uses.length) own.set(element.name, uses);
  const positionals = await positionalsFor(tool, own, leftToFiles).catch((error) => {
    // An argument that was left out may have to hold the place before one that was not.
    for (const input of tool.inputs) {
      const { kind, name, separator, default: written } = input.element;
      if (kind !== "argument") continue;
      // An empty word is a list with no items. It may hold a place, but must not fill a need.
      if (separator && given.get(input)?.length === 0 && !mayNeed(tool.pattern, name)) own.set(name, [""]);
      else if (written !== undefined && !given.has(input)) own.set(name, splitText(input.element, written));
    }
    return error instanceof Refusal ? positionalsFor(tool, own, leftToFiles) : Promise.reject(error);
  });

  const { head, tail: [first] } = positionals;
  const route = await routeOf(run, head);
  if (!route) throw new Refusal("these values lead to a group of commands that cannot be loaded");
  const { command, rest } = route;
  // A value that leads to a broken group is a command's word too.
  const takesValue = !!first && first[0] !== "-" && !(await routeOf(run, [...head, first]))?.rest.length;
  const routing = { depth: head.length - rest.length, takesValue };
  const planWith = (withoutWords: readonly Input[]): Plan => {
    const direct = new Map([...given].filter(([input]) => withoutWords.includes(input)));
    const spelled = new Map([...given].filter(([input]) => !direct.has(input)));
    const typed = new Map(own);
    for (const { element, scope } of direct.keys()) if (!scope && element.kind === "option") typed.delete(element.name);
    const words = layOut(tool, typed, spelled, positionals, routing);
    return { words, route: [...command], own, typed, direct, leftToFiles };
  };
  const withoutWords = inputsWithoutWords(tool, given);
  const plan = planWith(withoutWords);
  const tuples = [...given].filter(([input, uses]) =>
    !plan.direct.has(input) && looseWordsOf(input.element, uses).length
  );
  if (!tuples.length || await keepsRoute(run, tool, plan)) return plan;
  return planWith([...withoutWords, ...tuples.map(([input]) => input)]);
}

/** Until the router has found the command, it may take the words of the command's tuples for command words. */
async function keepsRoute(run: RunWatched, { command }: Tool, { words, route }: Plan): Promise<boolean> {
  // Plugins take over on words that open no command, so those are typed only if they may have to choose a usage line.
  if (!route.length && command.usage.length === 1) return false;
  // Here the tuple may open the command line, where `help` asks for help.
  if ((!route.length || command.passThrough) && words.includes("help")) return false;
  const routed = await routeOf(run, words);
  return !!routed && isSameList(routed.command, route);
}

/** Only the router knows its hidden commands and aliases, so it is asked, and stopped at once. A broken group gives nothing. */
async function routeOf(run: RunWatched, words: string[]): Promise<PluginRun | undefined> {
  let routed: PluginRun | undefined;
  await run(words, SILENCE, { takeOver: (each) => (routed = each, 0) });
  return routed;
}

export function isSameList(a: Uses, b: Uses): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
