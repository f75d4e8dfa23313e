// Does to the new modules what `docroute check` will, so that its findings come with the other notes.
import type { Router } from "../../../../mod.ts";
import { messageOf } from "../../../dispatch/api/errors.ts";
import type { App } from "../../../dispatch/routing/app.ts";
import { loadEntry } from "../../../dispatch/routing/load.ts";
import { appOf } from "../../../dispatch/routing/read_app.ts";
import { examplesInHelp } from "../../examples/find.ts";
import { judge } from "../../examples/judge.ts";
import { lint } from "../../lint/lint.ts";
import { FileProblem } from "../../problems.ts";
import type { ImportedTool } from "./entry.ts";
import type { ModuleFile, ToolFile } from "./modules.ts";

type RouterSettings = Router["settings"];

/**
 * A help may give an example that its own usage line does not allow. Such a finding becomes a note, and the module
 * silences it, so that `check` starts out green. Throws a `FileProblem` if the router would not start.
 */
export async function reviewedFiles({ program, options, others, modules }: ImportedTool): Promise<ToolFile[]> {
  const app = await startedApp({ name: program, options, commands: modules.map(commandOf) });
  const reviewed: ToolFile[] = [];
  for (const file of modules) {
    const findings = lint(file.usage, { aliases: file.aliases }).filter(({ severity }) => severity === "error");
    for (const example of examplesInHelp(file.usage, program, true)) {
      const written = [program, ...example.words].join(" ");
      for (const finding of await judge(app, example)) {
        findings.push({
          ...finding,
          message: finding.message.replace("this example", () => `its example "${written}"`),
        });
      }
    }
    const names = [...new Set(findings.map(({ name }) => name))].join(" ");
    const comment = names && `// docroute-ignore ${names} -- Remove this line to see what the import left to fix.\n`;
    reviewed.push({
      ...file,
      code: comment + file.code,
      notes: [...file.notes, ...findings.map(({ message }) => message)],
    });
  }
  return [...others, ...reviewed];
}

function commandOf({ name, usage, aliases, isGroup }: ModuleFile): RouterSettings["commands"][number] {
  const command = { usage, handler() {} };
  // Only `createRouter` has the types that tell a group from a command.
  const module = isGroup ? { usage } as typeof command : command;
  return name ? { name, summary: "", aliases, group: isGroup, load: () => module } : command;
}

async function startedApp(settings: RouterSettings): Promise<App> {
  try {
    const app = appOf(settings);
    for (const entry of app.table.entries) await loadEntry(entry);
    return app;
  } catch (error) {
    throw new FileProblem(`cannot be imported, as the new tool would not start: ${messageOf(error)}`);
  }
}
