// Gives the short path the routes that the build has prepared.
import type { Element } from "../../usage/grammar.ts";
import type { LazyCommand } from "../api/command.ts";
import type { RouterSettings } from "../api/router.ts";
import { commandIn, loadModule } from "../routing/modules.ts";
import type { DirectRoute } from "../run/prepared.ts";
import type { PackedCommand, PackedRoutes } from "./packed.ts";
import { signatureOfModule } from "./signature.ts";

export async function unpackRoute(
  settings: RouterSettings,
  { paths, commands }: PackedRoutes,
  path: string,
): Promise<DirectRoute | undefined> {
  const packed = Object.hasOwn(paths, path) && paths[path];
  if (!packed) return undefined;
  const command = unpackCommand(commands[packed[0]]!);

  const modules: DirectRoute["modules"] = [];
  for (const [index, signature] of command.modules) {
    const item = settings.commands[index]!;
    const module = commandIn(signature ? await loadModule(item as LazyCommand) : item);
    // The general path reads a lazy module again if it is not what the build saw.
    if (signature && signature !== signatureOfModule(module)) return undefined;
    modules.push(module);
  }

  // Counted from the end, the texts are those of the modules, of the router, and of its plugins, which have no schema.
  const owners = [settings, ...modules];
  command.texts.forEach((text, index) => text.schema = owners[index + owners.length - command.texts.length]?.schema);
  const spellings = packed[2].map((stage) => command.reading.spellings[stage]!);
  return { ...command, words: packed[1], modules, reading: { ...command.reading, spellings } };
}

function unpackCommand(json: [elements: string, rest: string]): PackedCommand {
  const elements: Element[] = JSON.parse(json[0]);
  return JSON.parse(json[1], (_, value) => value?.$map ? new Map(value.$map) : elements[value?.$] ?? value);
}
