// Gives the short path the routes that the build has prepared.
import type { Element } from "../../usage/grammar.ts";
import type { LazyCommand } from "../api/command.ts";
import type { Awaitable } from "../api/plugin_data.ts";
import type { BaseSettings } from "../api/router.ts";
import { commandIn, loadModule } from "../routing/modules.ts";
import type { DirectRoute } from "../run/prepared.ts";
import { link } from "./link.ts";
import type { PackedCommand, PackedPath } from "./packed.ts";
import { signatureOfModule } from "./signature.ts";

type Modules = DirectRoute["modules"];

export function unpackRoute(
  settings: BaseSettings,
  path: PackedPath,
  json: string,
): Awaitable<DirectRoute | undefined> {
  const command: PackedCommand = JSON.parse(json);
  if (command.signatures.some(Boolean)) {
    return loadModules(settings, command).then((modules) => modules && joinRoute(settings, path, command, modules));
  }
  return joinRoute(settings, path, command, command.modules.map((index) => commandIn(settings.commands[index])));
}

/** Gives nothing if a lazy module is not what the build saw. The general path then reads it again. */
async function loadModules({ commands }: BaseSettings, command: PackedCommand): Promise<Modules | undefined> {
  const modules: Modules = [];
  for (const index of command.modules) {
    const signature = command.signatures[modules.length];
    const module = commandIn(signature ? await loadModule(commands[index] as LazyCommand) : commands[index]);
    if (signature && signature !== signatureOfModule(module)) return undefined;
    modules.push(module);
  }
  return modules;
}

function joinRoute(settings: BaseSettings, path: PackedPath, command: PackedCommand, modules: Modules): DirectRoute {
  const { elements, deprecated } = command;
  const elementAt = (index: number) => elements[index]!;

  // Counted from the end, the texts are those of the modules, of the router, and of its plugins, which have no schema.
  const owners = [settings, ...modules];
  const texts = command.texts.map((text, index) => {
    for (const { pattern } of text.lines) link(pattern, elements);
    const grammar = {
      program: settings.name,
      intro: [],
      unusable: [],
      lines: text.lines,
      elements: text.elements.map(elementAt),
    };
    return { ...text, grammar, schema: owners[index + owners.length - command.texts.length]?.schema };
  });

  const spellings = path.stages.map((stage) => {
    const known = new Map<string, Element>();
    for (const spelling in command.spellings[stage]) {
      known.set(spelling, elementAt(command.spellings[stage][spelling]!));
    }
    return known;
  });

  const shared = new Map<Element, Element[]>();
  for (const indexes of command.shared) {
    for (const index of indexes) shared.set(elementAt(index), indexes.map(elementAt));
  }
  return { words: path.words, modules, texts, shared, deprecated, reading: { ...command.reading, spellings } };
}
