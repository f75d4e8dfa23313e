// A module's exports are typed one by one, so only the router can see that its handler and its schema disagree.
import type { Args } from "../../infer/args.ts";
import type { Validated } from "../schema/infer.ts";

/**
 * Asks a router's settings for a property that is named after each problem, so that the compiler prints it.
 * @internal
 */
export type Agreeing<Item> = { readonly [Problem in ProblemOf<Item>]: unknown };

/** No problem: a property that all settings have. With `never`, a function that is generic in its commands would fail. */
type None = "name";

/** A lazy entry, a module or a command → what is wrong with it */
type ProblemOf<Item> = Item extends { usage: infer Usage extends string; handler: infer Handler }
  ? 0 extends 1 & Item ? None : Disagreement<Usage, Item, Handler>
  : Item extends { load: () => infer Module } ? 0 extends 1 & Item ? None : ProblemOf<Awaited<Module>>
  : Item extends { default: infer Command } ? 0 extends 1 & Item ? None : ProblemOf<Command>
  : None;

type Disagreement<Usage extends string, Command, Handler> = NamesSchema<Handler> extends true
  ? [NonNullable<Command["schema" & keyof Command]>] extends [never]
    ? `${LabelOf<Usage>}its handler is typed with a schema, so export that as schema`
  : None
  // `defineCommand`, whose schema is optional, has checked its handler.
  : Command extends { schema: infer Fields extends object } ? TakesValidated<Usage, Fields, Handler> extends true ? None
    : `${LabelOf<Usage>}it has a schema, so write Handler<typeof usage, typeof schema>`
  : None;

type NamesSchema<Handler> = 0 extends 1 & Handler ? false
  : "~schema" extends keyof Handler
    ? NonNullable<Handler["~schema"]> extends (isNamed: infer IsNamed) => void ? false extends IsNamed ? false : true
    : false
  : false;

/** A schema that changes no type, such as a pattern for a string, need not be named. */
type TakesValidated<Usage extends string, Fields, Handler> = Handler extends
  (args: infer Taken, context: never) => unknown
  ? "~schema" extends keyof Handler ? [Validated<Taken, Fields>] extends [Taken] ? true : false
  : string extends keyof Args<Usage> ? true
  : [Validated<Args<Usage>, Fields>] extends [Taken] ? true
  : [Args<Usage>] extends [Taken] ? false
  : true
  : true;

/** `"Go.\n\nUsage:\n  t go <x>\n"` → `"t go <x>: "` */
type LabelOf<Usage extends string> = Usage extends `${string}sage:${infer Rest}` ? FirstLine<`${Rest}\n`> : "";

type FirstLine<Text> = Text extends `${" " | "\n"}${infer Rest}` ? FirstLine<Rest>
  : Text extends `${infer Line}\n${string}` ? `${Line}: `
  : "";
