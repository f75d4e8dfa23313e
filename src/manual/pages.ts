import type { CommandDescription, ElementDescription, ToolDescription } from "../dispatch/api/description.ts";
import { type Block, blocksOf } from "./prose.ts";
import { signatureOf } from "./signature.ts";

/** What a manual says of the tool or of one command, whatever its format. */
export interface Page {
  /** `twig remote add` */
  title: string;
  summary: string;
  usage: string[];
  prose: Block[];
  /** Lists of terms, each under a heading. None is empty. */
  lists: { heading: string; items: Item[] }[];
}

export interface Item {
  term: string;
  text: string;
  /** The title of the page that says more. */
  page?: string;
}

/** The tool's page, which has its default command, then one for each name. Modules of one name share a page. */
export function pagesOf(tool: ToolDescription): Page[] {
  if (tool.format !== 1) {
    throw new RangeError(`this description has format ${tool.format}, which needs a later docroute`);
  }
  const names = [...new Set(tool.commands.flatMap((command) => command.names))].filter(Boolean);
  const named = (name: string) => tool.commands.filter((command) => command.names.includes(name));

  const root = pageFor(tool.name, named(""));
  const blocks = blocksOf(tool.description);
  root.summary = blocks[0]?.lines.join(" ") ?? root.summary;
  root.prose.unshift(...blocks);
  if (names.length) root.usage.push(`${tool.name} <command> [<args>...]`);
  for (const name of names) {
    const { heading = "Commands", summary } = named(name)[0]!;
    let list = root.lists.find((each) => each.heading === heading);
    if (!list) root.lists.push(list = { heading, items: [] });
    list.items.push({ term: name, text: summary, page: `${tool.name} ${name}` });
  }
  root.lists.push(...listsOf(tool.options, "Global options"));
  return [root, ...names.map((name) => pageFor(`${tool.name} ${name}`, named(name)))];
}

function pageFor(title: string, commands: CommandDescription[]): Page {
  const prose = commands.flatMap(({ prose, summary, aliases, deprecated }) =>
    [
      prose || summary,
      aliases.length ? `Also known as: ${aliases.join(", ")}.` : "",
      deprecated ? `Deprecated${deprecated === true ? "." : `: ${deprecated}`}` : "",
    ].flatMap(blocksOf)
  );
  return {
    title,
    summary: commands[0]?.summary ?? "",
    usage: commands.flatMap(({ usage }) => usage.map(({ line }) => line)),
    prose,
    lists: listsOf(commands.flatMap(({ elements }) => elements), "Options"),
  };
}

function listsOf(elements: ElementDescription[], optionsHeading: string): Page["lists"] {
  const itemsOf = (wanted: (element: ElementDescription) => unknown): Item[] =>
    elements.filter(wanted).map((element) => ({ term: signatureOf(element), text: element.description ?? "" }));
  const variables = elements.flatMap(({ env, name }) => env ? [{ term: env, text: `Stands in for ${name}.` }] : []);
  return [
    { heading: "Arguments", items: itemsOf(({ kind, description }) => kind === "argument" && description) },
    { heading: optionsHeading, items: itemsOf(({ kind }) => kind === "option") },
    { heading: "Environment", items: variables },
  ].filter(({ items }) => items.length);
}
