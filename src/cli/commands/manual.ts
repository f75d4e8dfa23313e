import { join } from "node:path";
import type { Handler } from "../../../mod.ts";
import { messageOf } from "../../dispatch/api/errors.ts";
import { toConfigSchema } from "../../manual/config_schema.ts";
import { describeTool } from "../../manual/describe.ts";
import { toMarkdown } from "../../manual/markdown.ts";
import { toManPages } from "../../manual/roff.ts";
import { toSkill } from "../../manual/skill.ts";
import { GENERATED_MARK, updateGenerated } from "../generate/output.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { routerIn } from "../source/router_source.ts";

export const usage = `Write man pages, a Markdown reference and a JSON description.

Usage:
  docroute manual [options] <entry>

The entry module must export its router, and must not run it when imported:

  export const router = createRouter({ ... });
  if (import.meta.main) await router.main();

Options:
  --out=<dir>           Where to write [default: manual].
  --format=<format>...  What to write; schema is a JSON Schema for config files
                        [choices: man markdown json schema skill]
                        [default: man markdown json].
  --date=<seconds>      The man pages' date, in seconds since 1970; else today
                        [env: SOURCE_DATE_EPOCH].
`;

export const handler: Handler<typeof usage> = (args, { stdout, stderr }) =>
  forEachFile([args.entry], stderr, async (entry) => {
    const date = new Date(args.date === undefined ? Date.now() : Number(args.date) * 1000);
    if (Number.isNaN(date.getTime())) throw new FileProblem("--date must be a number of seconds");
    const router = await routerIn(entry);
    const tool = await describeTool(router).catch((error) => Promise.reject(new FileProblem(messageOf(error))));
    const schema = args.format.includes("schema") ? await toConfigSchema(router) : {};
    if (!schema) throw new FileProblem("its router lacks the plugin config(), so there is no schema to write");

    const notice = `${GENERATED_MARK}. Do not edit.`;
    const pages = Object.entries(toManPages(tool, { date }));
    const stem = pages[0]![0].slice(0, -".1".length);
    const formats: Record<typeof args.format[number], [name: string, text: string][]> = {
      man: pages.map(([name, page]) => [name, `.\\" ${notice}\n${page}`]),
      markdown: [[`${stem}.md`, `<!-- ${notice} -->\n\n${toMarkdown(tool)}`]],
      skill: toSkill(tool, notice),
      json: [[`${stem}.json`, `${JSON.stringify({ $comment: notice, ...tool }, null, 2)}\n`]],
      schema: [[`${stem}.schema.json`, `${JSON.stringify({ $comment: notice, ...schema }, null, 2)}\n`]],
    };
    const files = new Map(
      args.format.flatMap((format) => formats[format]).map(([name, text]) => [join(args.out, name), text]),
    );
    const failures = await forEachFile([...files.keys()], stderr, (file) => {
      if (updateGenerated(file, files.get(file)!)) stdout.write(fileMessage(file, "written"));
    });
    if (failures) throw new FileProblem("its manual is incomplete");
  });
