// One version of a tool, in a form that command lines can be run through with no handler.
import type { AnyCommand } from "../../dispatch/api/command.ts";
import {
  checkFormat,
  type CommandDescription,
  type ElementDescription,
  type PatternDescription,
  type ToolDescription,
} from "../../dispatch/api/description.ts";
import type { App } from "../../dispatch/routing/app.ts";
import { buildTable } from "../../dispatch/routing/build_table.ts";
import { entryOf, joinCommand } from "../../dispatch/routing/entry.ts";
import { prepareGrammar } from "../../dispatch/routing/prepare.ts";
import { flatNames } from "../../parser/flat_names.ts";
import type { Element, Grammar, Pattern } from "../../usage/grammar.ts";

const NOWHERE = { line: 1, column: 1 };

/** A text by itself is a default command that takes every line, as a parser does. */
export function appOfGrammar(grammar: Grammar): App {
  const command = { usage: "", handler() {} };
  const loaded = { grammar, keys: flatNames(grammar.elements), command, isGroup: false, openings: [""], names: [""] };
  const settings = { name: grammar.program, commands: [] };
  return { settings, plugins: [], globals: [], table: buildTable([entryOf(loaded, 0, false)]) };
}

/** Goes by the description's trees, not its texts, which the release that wrote it may have read otherwise. */
export function appOfDescription(tool: ToolDescription): App {
  checkFormat(tool);
  const { name, version, abbreviations, repeats, optionsAsValues, topics, groups = [] } = tool;
  const entries = [...tool.commands, ...groups].map((described, index) => {
    const { help: usage, aliases, optionsFirst, passThrough } = described;
    const handler = groups.includes(described) ? undefined : () => {};
    const command = { usage, aliases, optionsFirst, passThrough, handler } as AnyCommand;
    return entryOf(
      joinCommand(command, prepareGrammar(grammarOf(name, described), !!handler)),
      index,
      false,
    );
  });
  const children = tool.options.map(({ name, repeatable }): PatternDescription => {
    const leaf = { type: "Option", name } as const;
    return repeatable ? { type: "OneOrMore", children: [leaf] } : leaf;
  });
  const usage = [{ line: name, pattern: { type: "Optional", children } as const }];
  return {
    settings: { name, version, abbreviations, repeats, optionsAsValues, topics, commands: [] },
    plugins: [],
    globals: [{
      text: "",
      keys: tool.options.map(({ key }) => key),
      grammar: grammarOf(name, { usage, elements: tool.options }),
    }],
    table: buildTable(entries),
  };
}

function grammarOf(program: string, described: Pick<CommandDescription, "usage" | "elements">): Grammar {
  const elements = described.elements.map(elementOf);
  const byName = new Map(elements.map((element) => [element.name, element]));
  const restore = (pattern: PatternDescription): Pattern =>
    "name" in pattern
      ? { type: pattern.type, element: byName.get(pattern.name)! }
      : { type: pattern.type, children: pattern.children.map(restore) };
  const lines = described.usage.map(({ line: source, pattern }, index) => ({
    source,
    pattern: restore(pattern),
    line: index + 1,
    column: 1,
  }));
  return { program, intro: [], lines, elements, unusable: [] };
}

function elementOf({ hidden, ...rest }: ElementDescription): Element {
  return { ...NOWHERE, ...rest, hidden: hidden && [0, 0] };
}
