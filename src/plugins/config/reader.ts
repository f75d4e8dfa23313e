import { describeMatch, type Missing, type PluginCall, type PluginRun, type PluginValue } from "../../../lib/plugin.ts";
import { type BaseContext, CliError } from "../../../mod.ts";
import { fillableIn } from "../../match/sources/file_keys.ts";
import { escapeControls } from "../../text/quote.ts";
import { beforeAsking } from "../before_asking.ts";
import type { Choice } from "./choose.ts";
import { type BrokenFile, type ConfigFile, isBroken, openFile } from "./config_file.ts";
import { EXIT_CODE, loadFile, NO_SUCH_FILE } from "./load.ts";
import type { GivenOption } from "./options.ts";
import { createOutline } from "./outline.ts";
import { profileProblem } from "./profiles.ts";
import { sectionsFor } from "./sections.ts";
import type { ConfigSettings } from "./settings.ts";
import type { Table } from "./tree.ts";
import { settingsIn } from "./values.ts";
import { warningsIn } from "./warnings.ts";

/** The files of one run, which may try several commands before one matches. */
export interface RunReader {
  /** The values for a call, the best first: from the earliest file, and there from the best section. */
  valuesFor(call: PluginCall, choice: Choice, profile: GivenOption | undefined): Promise<PluginValue[]>;
  /** Warns of the files and keys that do nothing for the command that runs. */
  warn(context: BaseContext): Promise<void>;
  /** The same for the command that lacks something. No warning is printed twice in a run. */
  warnOfMissing(missing: Missing): Promise<void>;
}

/** A call that was given values, and where they came from. */
interface Served {
  call: PluginCall;
  files: (ConfigFile | BrokenFile)[];
  profile?: string;
}

const MOST_WARNINGS = 10;

export function createReader(run: PluginRun, { exclude = [], profiles }: Omit<ConfigSettings, "files">): RunReader {
  // Each file is read once, as a pipe cannot be read again.
  const loaded = new Map<string, Promise<Table>>();
  const served: Served[] = [];
  const printed = new Set<string>();
  const outline = createOutline(run.router);
  beforeAsking.set(run, warnOfMissing);

  function load(path: string, key?: string): Promise<Table> {
    const id = JSON.stringify([path, key]);
    if (!loaded.has(id)) loaded.set(id, loadFile(path, key, run.replaced.files));
    return loaded.get(id)!;
  }

  async function openFiles({ files, isNamed, isContradictory }: Choice): Promise<Served["files"]> {
    if (isContradictory) throwUsageError("--config cannot be used with --no-config");
    if (isNamed && !files[0]!.paths[0]) throwUsageError("--config needs a file's name");
    const opened: Served["files"] = [];
    for (const chosen of files) {
      const file = await openFile(chosen, !!profiles, load);
      if (isNamed && !file) throwUsageError(`${chosen.paths[0]}: has no key "${chosen.key}"`);
      if (isNamed && isBroken(file!) && file.problem.endsWith(NO_SUCH_FILE)) throwUsageError(file.problem);
      if (file) opened.push(file);
    }
    return opened;
  }

  async function valuesIn({ call, files, profile }: Served, isNamed = false): Promise<PluginValue[]> {
    const options = fillableIn([...call.elements, ...call.inherited], exclude);
    const values: PluginValue[] = [];
    let rank = 0;
    for (const file of files) {
      const from = file.path;
      if (isBroken(file)) {
        // The file may have a value for any option, so the router throws this if it would use one.
        // The hint says "start", as an agent cannot add an option to its call, but `tool mcp` can be started with one.
        const hint = `To go on without the file, start ${run.router.settings.name} with --no-config${
          isNamed ? " in its place" : ""
        }.`;
        const error = new CliError(file.problem, { exitCode: EXIT_CODE, hint });
        for (const element of options) values.push({ element, value: "", from, rank, error });
        rank++;
        continue;
      }
      for (const section of sectionsFor(file, call.command, profile)) {
        const settings = await settingsIn(from, section, options, call, outline);
        for (const setting of settings) values.push({ ...setting, from, rank, minCommandWords: section.depth });
        rank++;
      }
    }
    return withoutTurnedOff(values);
  }

  async function warningsFor({ call, files, profile }: Served, command: readonly string[]): Promise<string[]> {
    const warnings: string[] = [];
    for (const file of files) {
      if (isBroken(file)) warnings.push(`${file.problem} (the file is ignored)`);
      else {
        for (const section of sectionsFor(file, command, profile).reverse()) {
          for (const warning of await warningsIn(section, call, exclude, outline)) {
            warnings.push(`${file.path}: ${warning}`);
          }
        }
      }
    }
    return warnings;
  }

  async function warn(used: Served, command: readonly string[], stderr: BaseContext["stderr"]): Promise<void> {
    const warnings = (await warningsFor(used, command)).filter((warning) => !printed.has(warning));
    for (const warning of warnings) printed.add(warning);
    const more = warnings.splice(MOST_WARNINGS).length;
    if (more) warnings.push(`and ${more} more`);
    for (const warning of warnings) stderr.write(`${run.router.settings.name}: ${escapeControls(warning)}\n`);
  }

  async function warnOfMissing({ elements }: Missing): Promise<void> {
    const lacking = served.find(({ call }) =>
      [...call.elements, ...call.inherited].some(({ name }) => elements.some((element) => element.name === name))
    );
    if (!lacking) return;
    // Whether a broken file is ignored or an error is not known until the line is whole.
    const files = lacking.files.filter((file) => !isBroken(file));
    await warn({ ...lacking, files }, lacking.call.command, run.context.stderr);
  }

  return {
    async valuesFor(call, choice, profile) {
      const files = await openFiles(choice);
      const problem = profile && profileProblem(profile, files, call);
      if (problem) throwUsageError(problem);
      served.push({ call, files, profile: profile?.value });
      return valuesIn(served.at(-1)!, choice.isNamed);
    },
    warn: ({ command, stderr }) => warn(matchedAmong(served, command, run), command, stderr),
    warnOfMissing,
  };
}

/** `false` for an optional value means that it is not given. So that goes, with all that it overrules. */
function withoutTurnedOff(bestFirst: readonly PluginValue[]): PluginValue[] {
  const turnedOff = new Set<PluginValue["element"]>();
  return bestFirst.filter(({ element, value, problem }) => {
    if (element.optionalValue && value === false && !problem) turnedOff.add(element);
    return !turnedOff.has(element);
  });
}

/** Several commands may have been tried. The one that runs has the words, and each element that was typed. */
function matchedAmong(served: readonly Served[], command: readonly string[], run: PluginRun): Served {
  const typed = [...describeMatch(run)?.own.keys() ?? []];
  return served.findLast(({ call }) =>
    command.every((word, index) => word === call.command[index]) &&
    typed.every((name) => call.elements.some((element) => element.name === name))
  ) ?? served.at(-1)!;
}

function throwUsageError(message: string): never {
  throw new CliError(message, { exitCode: EXIT_CODE });
}
