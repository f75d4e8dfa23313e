import type { App } from "../../dispatch/routing/app.ts";
import { variablesOf } from "../../match/sources/variables.ts";
import { show } from "../../text/quote.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";

/** What the newer version names, and the older does not. Each is one line. */
export function additionsBetween(older: App, newer: App): string[] {
  const known = new Set(factsOf(older).map(({ fact }) => fact));
  const added = factsOf(newer).filter(({ fact }) => !known.has(fact));
  // What comes with a new command or option goes without saying.
  const isImplied = (parents: string[]) => parents.some((parent) => !known.has(parent));
  return [...new Set(added.filter(({ parents }) => !isImplied(parents)).map(({ fact }) => fact))];
}

interface Fact {
  fact: string;
  parents: string[];
}

function factsOf({ table, globals }: App): Fact[] {
  const ofCommands = table.entries.flatMap(({ names, isGroup, meta, loaded }) => {
    const { grammar } = loaded!;
    const facts = names.filter(Boolean).map((name) => `the ${isGroup ? "group" : "command"} "${show(name)}"`);
    const owner = facts.length ? ` of "${show(names[0]!)}"` : "";
    const within = [
      ...(meta.aliases ?? []).map((alias) => `the alias "${show(alias)}"${owner}`),
      ...isGroup ? [] : grammar.lines.map(({ source }) => `the usage line "${show(source.replace(/\s+/g, " "))}"`),
    ];
    return [
      ...facts.map((fact) => ({ fact, parents: [] })),
      ...within.map((fact) => ({ fact, parents: facts })),
      ...factsOfElements(grammar, "the option", owner, facts),
    ];
  });
  return [...ofCommands, ...globals.flatMap(({ grammar }) => factsOfElements(grammar, "the global option", "", []))];
}

function factsOfElements({ elements }: Grammar, label: string, owner: string, parents: string[]): Fact[] {
  return elements.flatMap((element: Element) => {
    const { name, spellings, choices = [] } = element;
    const self = spellings.length ? [`${label} ${show(name)}${owner}`] : [];
    const details = [
      ...spellings.filter((spelling) => spelling !== name).map((spelling) => `${label} ${show(spelling)}${owner}`),
      ...choices.map((choice) => `the choice "${show(choice)}" for ${show(name)}${owner}`),
      ...variablesOf(element).map((variable) => `the variable ${show(variable)} for ${show(name)}${owner}`),
    ];
    return [
      ...self.map((fact) => ({ fact, parents })),
      ...details.map((fact) => ({ fact, parents: [...parents, ...self] })),
    ];
  });
}
