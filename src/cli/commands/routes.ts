import { basename, join, relative, sep } from "node:path";
import type { Handler } from "../../../mod.ts";
import { opensWith } from "../../dispatch/routing/paths.ts";
import { updateGenerated } from "../generate/output.ts";
import { routeTable, type TableRow, tableRow } from "../generate/route_table.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { filesBelow, isModule } from "../source/find_files.ts";
import { readText } from "../source/text_file.ts";
import { commandTextsIn, grammarOf } from "../source/usage_source.ts";

export const usage = `Write the lazy command table for a folder of modules.

Usage:
  docroute routes [--check] <folder>

The table is routes.gen.ts in that folder. remote/add.ts becomes "remote add",
and a remote/mod.ts with no handler becomes the group "remote".

Options:
  --check  Write nothing, and fail if the table is stale.
`;

export const handler: Handler<typeof usage> = async ({ folder, check }, { stdout, stderr }) => {
  const entries: TableRow[] = [];

  async function addModule(file: string): Promise<void> {
    const [source] = await commandTextsIn(file);
    if (!source) return stdout.write(fileMessage(file, "skipped, as it has no usage text"));
    const entry = tableRow(relative(folder, file).replaceAll(sep, "/"), readText(file), grammarOf(source));
    const twin = entries.find(({ name }) => name === entry.name);
    if (twin) throw new FileProblem(`claims "${entry.name}", as ${twin.path} does`);
    entries.push(entry);
  }

  return await forEachFile([folder], stderr, async () => {
    const files = filesBelow(folder, (file) => isModule(file) && basename(file)[0] !== "_");
    // A table without the faulty module would lose a command that works today.
    if (await forEachFile(files, stderr, addModule)) throw new FileProblem("the table is left as it was");
    if (!entries.length) throw new FileProblem("has no command module");
    const lonely = entries.find(({ group, name }) =>
      group && !entries.some((other) => !other.group && opensWith(other.name, name))
    );
    if (lonely) throw new FileProblem(`${lonely.path} has no handler, and no commands below it`);
    const target = join(folder, "routes.gen.ts");
    entries.sort((a, b) => a.name < b.name ? -1 : 1);
    if (updateGenerated(target, routeTable(entries), check)) stdout.write(fileMessage(target, "written"));
  });
};
