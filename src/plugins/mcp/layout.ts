// Where a call's options and its `--` must stand, for the router to read the words as they are meant.
import type { Positional } from "../../match/argv.ts";
import { toTuples } from "../../usage/items.ts";
import type { Positionals } from "./positionals.ts";
import type { Input, Scope, Tool, Typed, Uses } from "./tool.ts";

/** What the router makes of a call's positional words alone. */
export interface Routing {
  /** How many of the command words lead to the command. */
  depth: number;
  /** It would take the first value for a command's word. */
  takesValue: boolean;
}

export function layOut(
  tool: Tool,
  own: Typed,
  given: ReadonlyMap<Input, Uses>,
  positionals: Positionals,
  routing: Routing,
): string[] {
  const { elements, optionsFirst, passThrough } = tool.command;
  const tail = tailOf(tool, own, positionals, routing);
  const words = [...positionals.head, ...tail];

  // At the end, an option has no word to take for its value. A wrapper's options must come sooner.
  const end = words.includes(null) ? words.indexOf(null) : words.length;
  const ownPlace = passThrough ? Math.max(routing.depth - 1, 0) : optionsFirst ? routing.depth : end;
  const placeOf = (name: string, scope: Scope) => {
    const inner = elements.concat(...tool.scopes.slice(tool.scopes.indexOf(scope) + 1).map(({ options }) => options));
    return inner.some(({ spellings }) => spellings.includes(name)) ? scope.words.length : ownPlace;
  };
  const options = [
    ...[...tool.pinned].map(([name, uses]) => {
      const wordCount = tool.globalOptions.find((option) => option.name === name)?.wordCount;
      return { name, uses, wordCount, place: placeOf(name, tool.scopes[0]!) };
    }),
    ...[...given].flatMap(([{ element: { name, wordCount }, scope }, uses]) =>
      scope ? { name, uses, wordCount, place: placeOf(name, scope) } : []
    ),
    ...elements.filter(({ kind, name }) => kind === "option" && own.has(name)).map((element) => {
      const { name, placeholder, wordCount } = element;
      // The router does not know a command's flags until it has found the command, and doubts the word after a bare one.
      const isDoubted = ownPlace < end && !placeholder;
      return { name, uses: isDoubted ? own.get(name)!.map(String) : own.get(name)!, wordCount, place: ownPlace };
    }),
  ];
  const optionsAt = (place: number) =>
    options.filter((option) => option.place === place).flatMap(({ name, uses, wordCount = 1 }) =>
      toTuples(uses, wordCount).flatMap(([first, ...rest]) => [...spell(name, first!), ...rest.map(String)])
    );
  return [...words.flatMap((word, place) => [...optionsAt(place), word ?? "--"]), ...optionsAt(words.length)];
}

function tailOf(
  { command }: Tool,
  own: Typed,
  { head, tail, takesSeparator }: Positionals,
  routing: Routing,
): Positional[] {
  const values = tail.filter((word) => word !== null);
  // Once a wrapper's options have ended, a `--` would be one more value.
  if (command.passThrough) return takesSeparator ? tail : values;
  if (tail[0] === null || !tail.length) return tail;

  // Plugins take over on words that open no command, and `help` is such a word.
  const hasOwnSeparator = command.elements.some(({ name }) => name === "--");
  const isExposed = !head.length && (!hasOwnSeparator || tail[0] === "help");
  const mayBeSwallowed = command.optionsFirst &&
    command.elements.some(({ name, valueMayFollow }) => valueMayFollow && own.get(name)?.includes(true));
  if (routing.takesValue || isExposed || mayBeSwallowed) return [null, ...values];
  return command.optionsFirst && !takesSeparator ? values : tail;
}

/** A value is joined to its option, so that it cannot be taken for anything else. But `-x=` would give "=". */
function spell(name: string, use: string | boolean): string[] {
  if (use === true) return [name];
  return use === "" && !name.startsWith("--") ? [name, use] : [`${name}=${use}`];
}
