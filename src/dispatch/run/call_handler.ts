// What follows a match: the context, the checks, the middleware and the handler.
import { commandDepth } from "../../match/greedy.ts";
import type { BaseContext } from "../api/context.ts";
import { exitCodeOf, type RouterError } from "../api/errors.ts";
import type { Layer } from "../api/middleware.ts";
import type { Call } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { sourceIn } from "../context/value_source.ts";
import { runLayers } from "./middleware.ts";

/** `outerLayers` are the plugins' middleware, which runs outside the router's own. */
export function callHandler(
  run: RunState,
  call: Call,
  outerLayers: Layer<BaseContext>[],
): Promise<number | RouterError> {
  const { context } = run;
  const { texts, matches, values } = call;
  // The usage line that matched may have read one of the command's words as an argument.
  context.command = call.words.slice(0, commandDepth(matches[matches.length - 1]!.fit));
  context.globals = Object.assign({}, ...values.slice(0, -1));
  context.sourceOf = (name) => sourceIn(call, name);

  const needsChecks = call.deprecated ||
    texts.some((text, index) => text.schema || text.needsChecks || matches[index]!.incomplete?.length);
  return needsChecks ? checkAndRun(run, call, outerLayers) : runHandler(run, call, outerLayers);
}

async function checkAndRun(
  run: RunState,
  call: Call,
  outerLayers: Layer<BaseContext>[],
): Promise<number | RouterError> {
  const { checkCall } = await import("./check_call.ts");
  return await checkCall(run, call) ?? runHandler(run, call, outerLayers);
}

function runHandler(run: RunState, { modules, values }: Call, outerLayers: Layer<BaseContext>[]): Promise<number> {
  const command = modules[modules.length - 1]!;
  const args = values[values.length - 1];
  const handler = async (context: BaseContext) =>
    exitCodeOf(await command.handler(args as never, context as never)) ?? 0;

  let layers = outerLayers.concat(run.router.settings.middleware ?? []);
  for (const group of modules.slice(0, -1)) layers = layers.concat((group.middleware ?? []) as Layer<BaseContext>[]);
  return layers.length ? runLayers(layers, run, handler) : handler(run.context);
}
