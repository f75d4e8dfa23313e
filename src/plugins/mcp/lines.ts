// Which usage lines an agent may call, and with what.
import type { ToolDescription } from "../../../lib/manual.ts";
import type { ElementDescription } from "../../../lib/plugin.ts";
import { REQUESTS, requestsFor } from "../../match/argv.ts";
import { splitAtSpaces } from "../../text/words.ts";
import { isJsonSwitch } from "../../usage/json_switch.ts";
import { shapeOf } from "../../usage/shape.ts";
import { mayNeed, mostUses, namesIn, needs } from "./patterns.ts";
import type { CommandDescription, Input, Line, Pattern, Scope, Typed } from "./tool.ts";

/** The whole program, and what is kept from agents in it. */
export interface Program {
  description: ToolDescription;
  exclude: readonly string[];
  pinned: Typed;
  pluginOptions: readonly ElementDescription[];
  /** The `help` of each command that returns data. An agent always gets that as JSON. */
  dataCommands: readonly string[];
}

export function linesOf(command: CommandDescription, program: Program): Line[] {
  // As in routing, `tool [-h] [--version]` beside other lines is no way to call the command.
  const asks = (name: string) => REQUESTS.includes(name) && !elementIn(command, name).placeholder;
  const isReminder = (names: string[]) => command.usage.length > 1 && names.length > 0 && names.every(asks);
  return command.usage.filter(({ pattern }) => !isReminder(namesIn(pattern)))
    .flatMap(({ line, pattern }) => readLine(command, line, pattern, program) ?? []);
}

export function elementIn({ elements }: CommandDescription, name: string): ElementDescription {
  return elements.find((element) => element.name === name)!;
}

/** Gives nothing for a line that needs what neither a call nor a variable can give. */
function readLine(command: CommandDescription, source: string, pattern: Pattern, program: Program): Line | undefined {
  const elements = namesIn(pattern).filter((name) => name !== "--").map((name) => elementIn(command, name));
  const isSure = (element: ElementDescription) => needs(pattern, (name) => name === element.name);
  const words = elements.filter((each) => each.kind === "command" && each.name !== "-" && isSure(each))
    .map(({ name }) => name);
  const scopes = scopesAround(words, program.description);

  const inherited = scopes.flatMap(({ options }) => options);
  const pinned = scopes[0]!.options.filter(({ name }) => program.pinned.has(name));
  const isPinned = (element: ElementDescription) => pinned.some((other) => areOne(element, other));
  const isOffered = (element: ElementDescription) =>
    !isPinned(element) &&
    ![element, ...inherited.filter((other) => areOne(element, other))].some((each) => isWithheld(each, program));
  const isOutOfReach = (element: ElementDescription) =>
    !isOffered(element) && !isPinned(element) && !(element.placeholder && (element.secret || element.env));
  if (needs(pattern, (name) => isOutOfReach(elementIn(command, name)))) return undefined;

  const fixed = elements.filter((each) =>
    isOffered(each) && isSure(each) && !each.placeholder && !each.negatable && mostUses(pattern, each.name) === 1
  );
  const inputs = elements.filter((each) => isOffered(each) && !fixed.includes(each)).map((element): Input => (
    { key: element.key, element, isRequired: isSure(element) && !element.env, most: mostValues(pattern, element) }
  ));
  const settled = elements.filter((each) => !isOffered(each) || fixed.includes(each));
  for (const scope of scopes.toReversed()) {
    for (const option of scope.options) {
      if (isOffered(option) && !settled.some((own) => areOne(own, option))) inherit(option, scope, inputs, command);
    }
  }
  // A plugin's option stays the plugin's if the author describes it again, unless a call may not get by without it.
  for (const input of inputs) {
    const { element, scope, isRequired } = input;
    const isNeeded = isRequired || (scope?.patterns ?? [pattern]).some((each) => mayNeed(each, element.name));
    const isImplied = isJsonSwitch(element) && program.dataCommands.includes(command.help);
    input.isUnlisted = !isNeeded && (isImplied || program.pluginOptions.some((option) => areOne(element, option)));
  }
  const pinnedTwins = command.elements.filter(isPinned).map(({ name }) => name);
  const globalOptions = [...program.description.options, ...program.pluginOptions];
  return { command, source, pattern, words, scopes, inputs, fixed, globalOptions, pinned: program.pinned, pinnedTwins };
}

/** An argument of several words stands in its pattern once for each word. */
function mostValues(pattern: Pattern, { kind, name, wordCount = 1 }: ElementDescription): number {
  return mostUses(pattern, name) / (kind === "argument" ? wordCount : 1);
}

function scopesAround(words: readonly string[], { options, groups = [] }: ToolDescription): Scope[] {
  const ofGroups = groups.map(({ names, elements, usage }) => ({
    words: splitAtSpaces(names[0]!),
    options: elements.filter(({ kind }) => kind === "option"),
    patterns: usage.map(({ pattern }) => pattern).filter((pattern) => namesIn(pattern).includes("<command>")),
  })).filter((group) => group.words.every((word, index) => word === words[index]));
  return [{ words: [], options, patterns: [] }, ...ofGroups.sort((a, b) => a.words.length - b.words.length)];
}

/** Adds an inherited option to the inputs, unless it is one with an option that is there. */
function inherit(element: ElementDescription, scope: Scope, inputs: Input[], command: CommandDescription): void {
  const isRequired = !element.env && scope.patterns.length > 0 &&
    scope.patterns.every((pattern) => needs(pattern, (name) => name === element.name));
  const twin = inputs.find((input) => areOne(input.element, element));
  if (twin) return void (twin.isRequired ||= isRequired);

  const isTaken = (key: string) =>
    inputs.some((input) => input.key === key) ||
    command.elements.some((own) => own.key === key && !areOne(own, element));
  let { key } = element;
  while (isTaken(key)) key = `${scope.words.at(-1) ?? "global"}${key[0]!.toUpperCase()}${key.slice(1)}`;
  inputs.push({ key, element, isRequired, most: element.repeatable ? Infinity : 1, scope });
}

function isWithheld(element: ElementDescription, program: Program): boolean {
  const isExcluded = element.spellings.some((spelling) => program.exclude.includes(spelling));
  return isExcluded || !!element.secret || !!element.hidden || isRequest(element, program);
}

function isRequest({ name, placeholder }: ElementDescription, { description }: Program): boolean {
  return !placeholder && requestsFor(true, description.version).includes(name);
}

/** Whether the router takes two texts' options for one, as docs/routing.md says. */
export function areOne(inner: ElementDescription, outer: ElementDescription): boolean {
  const shared = inner.spellings.filter((spelling) => outer.spellings.includes(spelling));
  const isNamedAlike = shared.some((spelling) => spelling.startsWith("--")) ||
    shared.length > 0 && (inner.name === outer.name || inner.description === undefined);
  return isNamedAlike && shapeOf(inner) === shapeOf(outer);
}
