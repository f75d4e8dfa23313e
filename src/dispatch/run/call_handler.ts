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
export async function callHandler(
  run: RunState,
  call: Call,
  outerLayers: Layer<BaseContext>[],
): Promise<number | RouterError> {
  const { context } = run;
  const { modules, texts, matches, values } = call;
  const own = texts.length - 1;
  // The usage line that matched may have read one of the command's words as an argument.
  context.command = call.words.slice(0, commandDepth(matches[own]!.fit));
  context.globals = Object.assign({}, ...values.slice(0, own));
  context.sourceOf = (name) => sourceIn(call, name);

  if (
    call.deprecated ||
    texts.some((text, index) => text.schema || text.needsChecks || matches[index]!.incomplete?.length)
  ) {
    const error = await (await import("./check_call.ts")).checkCall(run, call);
    if (error) return error;
  }

  const command = modules[modules.length - 1]!;
  const handler = async (context: BaseContext) =>
    exitCodeOf(await command.handler(values[own] as never, context as never)) ?? 0;
  const layers = outerLayers.concat(
    run.router.settings.middleware ?? [],
    ...modules.slice(0, -1).map((group) => (group.middleware ?? []) as Layer<BaseContext>[]),
  );
  return layers.length ? runLayers(layers, run, handler) : handler(context);
}
