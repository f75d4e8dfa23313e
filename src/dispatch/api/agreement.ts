// A module's exports are typed one by one, so only the router can see that they disagree with each other, or with it.
import type { Args } from "../../infer/args.ts";
import type { OptionsFault, UsageFault } from "../../infer/faults/usage.ts";
import type { KindOf } from "../../infer/flat_names.ts";
import type { Grammar, ReadUsage } from "../../infer/read_usage.ts";
import type { Validated } from "../schema/infer.ts";
import type { Context, Outcome } from "./context.ts";

/**
 * Checks a router's commands. For each problem it requires a property whose name explains the problem, so that the
 * compiler prints the explanation.
 * @internal
 */
export type CommandChecks<Item, Options extends string, Given> = {
  readonly [Problem in ProblemOf<ModuleOf<Item>, Given, ModuleOf<Item>> | OptionsFault<Options, None>]: unknown;
};

/**
 * Lets the compiler infer `Commands`. After that it accepts any list, so that the types of one command do not affect a
 * command that is written inline.
 * @internal
 */
export type CommandList<Commands> = [Commands] extends [null] ? Commands
  : readonly (object | { readonly usage: Literal })[];

/** Keeps a text that is written in place from being widened to `string`. It does so only for a text that it matches. */
type Literal = `${string & Record<never, never>}${string}`;

/** No problem: a property that all settings have. With `never`, a function that is generic in its commands would fail. */
type None = "name";

/** A lazy entry, a module or a command → the command or the group */
type ModuleOf<Item> = Item extends { usage: string } ? 0 extends 1 & Item ? null : Item
  : Item extends { load: () => infer Module } ? 0 extends 1 & Item ? null : Loaded<Awaited<Module>>
  : Item extends { default: infer Command } ? 0 extends 1 & Item ? null : ModuleOf<Command>
  : null;

/** What `load` gives must have a text, unless it is untyped. */
type Loaded<Module> = 0 extends 1 & Module ? null : ModuleOf<Module> extends null ? "no text" : ModuleOf<Module>;

type ProblemOf<Module, Given, All> = Module extends { usage: infer Usage extends string }
  ? [UsageFault<Usage, None>] extends [None] ? ExportsProblem<Usage, Module, Given, All> : UsageFault<Usage, None>
  : Module extends "no text" ? "a lazy entry loads a module that exports no usage"
  : None;

type ExportsProblem<Usage extends string, Module, Given, All> = Module extends { handler: infer Handler extends object }
  ? Labelled<Usage, SchemaProblem<Usage, Module, Handler> | HandlerProblem<Usage, Handler, Given, All>>
  : Record<never, never> extends Record<Usage, 0> ? None
  : Usage extends `${string}<command>${string}` ? None
  : Labelled<Usage, "it has no handler; a group's usage line must end in <command>">;

type Labelled<Usage extends string, Problem> = [Problem] extends [never] ? None
  : `${LabelOf<Usage>}${Problem & string}`;

type HandlerProblem<Usage extends string, Handler, Given, All> = object extends Handler ? never
  : Handler extends (args: never, context: Given) => Outcome ? never
  : Handler extends (args: never, context: infer Needed) => Outcome ? `its handler needs context.${Lacking<
      Needed,
      Given & GivenByGroups<Usage, All>
    >}, which its router and groups do not give`
  : "its handler must take (args, context), and return an exit code or nothing";

/** `{ db: Db; globals: { a: 1 } }, { globals: {} }` → `"db" | "globals.a"` */
type Lacking<Needed, Given> = Given extends Needed ? never
  : {
    [Key in keyof Needed & string]: Key extends keyof Given ? Given[Key] extends Needed[Key] ? never
      : Key extends "globals" ? `globals.${Lacking<Needed[Key], Given[Key]>}`
      : Key
      : Record<never, never> extends Pick<Needed, Key> ? never
      : Key;
  }[keyof Needed & string];

/** The contexts of the groups whose words are all among a command's. */
type GivenByGroups<Usage extends string, All> = (
  All extends { handler: object } ? never
    : All extends { usage: infer Group extends string }
      ? [WordsOf<Group, never>] extends [WordsOf<Usage, string>] ? (context: ContextOf<Group, All>) => void : never
    : never
) extends (context: infer Each) => void ? Each
  : never;

type ContextOf<Usage extends string, Group> = Context<
  Usage,
  Group extends { schema: infer Fields } ? Fields : undefined,
  Group extends { middleware: infer Layers extends readonly unknown[] } ? Layers : []
>;

/** `"Usage: t stack <command>"` → `"stack"` */
type WordsOf<Usage extends string, IfLoose> = ReadUsage<Usage> extends infer Read extends Grammar
  ? OnlyCommands<Read["names"]>
  : IfLoose;

type OnlyCommands<Name> = Name extends string ? KindOf<Name> extends "command" ? Name : never : never;

type SchemaProblem<Usage extends string, Command, Handler> = NamesSchema<Handler> extends true
  ? [NonNullable<Command["schema" & keyof Command]>] extends [never]
    ? "its handler is typed with a schema, so export that as schema"
  : never
  // `defineCommand`, whose schema is optional, has checked its handler.
  : Command extends { schema: infer Fields extends object }
    ? TakesValidated<Usage, Fields, Handler> extends true ? never
    : "it has a schema, so write Handler<typeof usage, typeof schema>"
  : never;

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
