// The files of a whole tool: its entry, its global options, and the modules of its commands.
import { dataCode, indent, templateCode } from "../../generate/code.ts";
import { commandModule, listCode } from "../command_module.ts";
import { writeUsage } from "../convert.ts";
import { nameOf, type OptionBlock } from "../model.ts";
import { notesOnOptions, ownLines } from "../parent.ts";
import type { HelpReading } from "../read_help.ts";
import { renderBlocks } from "../render.ts";
import type { FoundCommand } from "./explore.ts";
import { isPlainHelp, optionsOf, withoutInherited } from "./inherit.ts";
import { type ModuleFile, modulesBelow, outerContext, type Surroundings, type ToolFile } from "./modules.ts";

export const ENTRY = "cli.ts";
const APP = "app.ts";
const FOLDER = "commands";
/** The module of the command that runs when no command's word is typed. */
const DEFAULT_STEM = "main";

export interface ImportedTool {
  program: string;
  /** The text of the global options. */
  options?: string;
  modules: ModuleFile[];
  /** The entry, and the module of the global options. */
  others: ToolFile[];
}

export function toolOf(root: FoundCommand): ImportedTool {
  const { reading, children } = root;
  const options = children.length ? optionsOf(reading).filter((option) => !isPlainHelp(option)) : [];
  const around: Surroundings = { folder: FOLDER, options, context: options[0] && { name: "App", path: APP } };
  const commands = modulesBelow(root, around, DEFAULT_STEM);
  const lines = children.length ? ownLines(reading, 0, children.map(({ path }) => path[0]!)) : reading.lines;
  const main = lines.length
    ? [defaultCommand({ ...reading, lines, notes: children.length ? notesOnLines(reading) : reading.notes }, around)]
    : [];

  const rootNotes = children.length ? notesOnOptions(reading).map(({ message }) => message) : [];
  const isOnOption = (message: string) => message[0] === "-";
  const hasVersion = optionsOf(reading).some((option) => nameOf(option) === "--version" && !option.value);
  const entry = {
    path: ENTRY,
    code: entryCode(reading, commands, { hasVersion, hasOptions: options.length > 0, hasMain: main.length > 0 }),
    notes: [
      ...rootNotes.filter((message) => !isOnOption(message)),
      ...hasVersion ? ['the help does not give the version, so it is "0.0.0"'] : [],
    ],
  };
  return {
    program: reading.program,
    options: renderBlocks(options) || undefined,
    modules: [...main, ...commands],
    others: [entry, ...options.length ? [appFile(options, rootNotes.filter(isOnOption))] : []],
  };
}

function notesOnLines(reading: HelpReading): HelpReading["notes"] {
  const onOptions = notesOnOptions(reading);
  return reading.notes.filter((note) => !onOptions.includes(note));
}

function defaultCommand(reading: HelpReading, around: Surroundings): ModuleFile {
  const path = `${FOLDER}/${DEFAULT_STEM}.ts`;
  const { usage, notes } = writeUsage(withoutInherited(reading, around.options));
  const code = commandModule(usage, { outer: outerContext(path, around) });
  return {
    path,
    code,
    notes: notes.map(({ message }) => message),
    usage,
    name: "",
    summary: "",
    aliases: [],
    isGroup: false,
  };
}

function appFile(options: readonly OptionBlock[], notes: string[]): ToolFile {
  const required = options.filter(({ facts }) => facts.required && !facts.default);
  return {
    path: APP,
    code: `import type { Context } from "docroute";

export const options = ${templateCode(`\n${renderBlocks(options)}\n`)};

export type App = Context<typeof options>;
`,
    notes: [...notes, ...required.map((option) => `${nameOf(option)}: is no longer required, as it is global`)],
  };
}

function entryCode(
  { program, intro }: HelpReading,
  commands: readonly ModuleFile[],
  { hasVersion, hasOptions, hasMain }: Record<"hasVersion" | "hasOptions" | "hasMain", boolean>,
): string {
  const description = renderBlocks(intro).split("\n\n", 1)[0]!.replace(/\s+/g, " ").trim();
  const settings = [
    `name: ${dataCode(program)},`,
    ...hasVersion ? ['version: "0.0.0",'] : [],
    // `check` would take a `$` in it for the start of an example.
    ...description && commands.length && !description.startsWith("$") ? [`description: ${dataCode(description)},`] : [],
    ...hasOptions ? ["options,"] : [],
    "commands: [",
    ...indent([...hasMain ? [`${DEFAULT_STEM},`] : [], ...commands.flatMap(lazyEntryCode)]),
    "],",
  ];
  return [
    'import { createRouter } from "docroute";',
    ...hasOptions ? [`import { options } from "./${APP}";`] : [],
    ...hasMain ? [`import * as ${DEFAULT_STEM} from "./${FOLDER}/${DEFAULT_STEM}.ts";`] : [],
    "",
    "export const router = createRouter({",
    ...indent(settings),
    "});",
    "",
    "if (import.meta.main) await router.main();",
    "",
  ].join("\n");
}

function lazyEntryCode({ name, summary, aliases, isGroup, path }: ModuleFile): string[] {
  const fields = [
    `name: ${dataCode(name)},`,
    `summary: ${dataCode(summary)},`,
    ...aliases.length ? [`aliases: ${listCode(aliases)},`] : [],
    ...isGroup ? ["group: true,"] : [],
    `load: () => import(${dataCode(`./${path}`)}),`,
  ];
  return ["{", ...indent(fields), "},"];
}
