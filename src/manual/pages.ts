import {
  checkFormat,
  type CommandDescription,
  type ElementDescription,
  type ToolDescription,
} from "../dispatch/api/description.ts";
import { signatureOf } from "../dispatch/help/signature.ts";
import { opensWith } from "../dispatch/routing/paths.ts";
import { variablesOf } from "../match/sources/variables.ts";
import { withoutSecretTag } from "../text/printable.ts";
import { listAlternatives } from "../text/quote.ts";
import { type Block, blocksOf, splitExamples } from "./prose.ts";

/** What a manual says of the tool or of one command, whatever its format. */
export interface Page {
  /** `twig remote add` */
  title: string;
  summary: string;
  usage: string[];
  prose: Block[];
  /** Command lines and their comments, as written. */
  examples: string[];
  /** Lists of terms, each under a heading. None is empty. */
  lists: { heading: string; items: Item[] }[];
}

export interface Item {
  term: string;
  text: string;
  /** The title of the page that says more. */
  page?: string;
}

/** The tool's page, which has its default command, then one for each name and topic. Modules of one name share a page. */
export function pagesOf(tool: ToolDescription): Page[] {
  checkFormat(tool);
  const { groups = [], topics = {} } = tool;
  const all = [...groups, ...tool.commands];
  const named = (name: string) => all.filter((command) => command.names.includes(name));
  const groupsAround = (name: string) =>
    groups.map(({ names }) => names[0]!).filter((group) => group !== name && opensWith(name, group))
      .sort((a, b) => b.length - a.length);
  // A group stands where its first command does.
  const names = [
    ...new Set(tool.commands.flatMap(({ names }) => names).flatMap((name) => [...groupsAround(name).reverse(), name])),
  ].filter(Boolean);

  const root = pageFor(tool.name, named(""));
  const blocks = blocksOf(tool.description);
  root.summary = blocks[0]?.lines.join(" ") ?? root.summary;
  const footer = splitExamples(tool.footer ?? "");
  root.prose = [...blocks, ...root.prose, ...blocksOf(footer.rest)];
  root.examples.push(...footer.examples);
  if (names.length) root.usage.push(`${tool.name} <command> [<args>...]`);

  const pages = new Map(names.map((name) => [name, pageFor(`${tool.name} ${name}`, named(name))]));
  // As in help, the author's headings come before the plain one.
  const isPlain = (name: string) => Number(!named(name)[0]!.heading);
  for (const [name, page] of [...pages].sort(([a], [b]) => isPlain(a) - isPlain(b))) {
    const { heading = "Commands", summary } = named(name)[0]!;
    addItem(pages.get(groupsAround(name)[0]!) ?? root, heading, { term: name, text: summary, page: page.title });
  }
  for (const [name, page] of pages) {
    for (const group of groupsAround(name)) {
      page.lists.push(
        ...listsOf(named(group)[0]!.elements.filter(({ kind }) => kind === "option"), `Options of ${group}`).slice(
          0,
          1,
        ),
      );
    }
  }
  const topicPages = Object.entries(topics).map(([topic, text]) => topicPage(`${tool.name} help ${topic}`, text));
  Object.keys(topics).forEach((term, index) => {
    addItem(root, "Help topics", { term, text: topicPages[index]!.summary, page: topicPages[index]!.title });
  });
  root.lists.push(...listsOf(tool.options, "Global options"));
  return [root, ...pages.values(), ...topicPages];
}

function addItem({ lists }: Page, heading: string, item: Item): void {
  let list = lists.find((each) => each.heading === heading);
  if (!list) lists.push(list = { heading, items: [] });
  list.items.push(item);
}

function topicPage(title: string, text: string): Page {
  const { rest, examples } = splitExamples(text);
  const prose = blocksOf(rest);
  return { title, summary: prose[0]?.lines.join(" ") ?? "", usage: [], prose, examples, lists: [] };
}

function pageFor(title: string, commands: CommandDescription[]): Page {
  const prose = commands.flatMap(({ prose, summary, aliases, deprecated }) =>
    [
      splitExamples(prose).rest || summary,
      aliases.length ? `Also known as: ${aliases.join(", ")}.` : "",
      deprecated ? `Deprecated${deprecated === true ? "." : `: ${deprecated}`}` : "",
    ].flatMap(blocksOf)
  );
  return {
    title,
    summary: commands[0]?.summary ?? "",
    usage: commands.flatMap(({ usage }) => usage.map(({ line }) => line)),
    prose,
    examples: commands.flatMap(({ prose }) => splitExamples(prose).examples),
    lists: listsOf(commands.flatMap(({ elements }) => elements), "Options"),
  };
}

function listsOf(all: ElementDescription[], optionsHeading: string): Page["lists"] {
  const elements = all.filter(({ hidden }) => !hidden);
  const itemsOf = (wanted: (element: ElementDescription) => unknown): Item[] =>
    elements.filter(wanted).map((element) => ({
      term: signatureOf(element),
      text: withoutSecretTag(element.description ?? ""),
    }));
  return [
    { heading: "Arguments", items: itemsOf(({ kind, description }) => kind === "argument" && description) },
    { heading: optionsHeading, items: itemsOf(({ kind }) => kind === "option") },
    { heading: "Environment", items: elements.flatMap(variableItems) },
  ].filter(({ items }) => items.length);
}

function variableItems(element: ElementDescription): Item[] {
  const names = variablesOf(element);
  return names.map((term, index) => {
    const condition = index ? `, unless ${listAlternatives(names.slice(0, index))} is set` : "";
    return { term, text: `Stands in for ${element.name}${condition}.` };
  });
}
