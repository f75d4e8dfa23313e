// Writes the page in Markdown. `deno fmt` wraps it afterwards.
import { GUIDES, INTRODUCTION, UNEXPORTED } from "./introduction.js";
import { tagsOf } from "./symbols.js";

/** An entry point with fewer exports needs no list of them. */
const LONG_LIST = 5;

/** The keyword keeps the anchor of the function `completion` apart from that of the type `Completion`. */
const headingOf = ({ keyword, name }) => name === "default" ? "The default export" : `${keyword} \`${name}\``;
const anchorOf = (heading) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
const linkTo = (item) => `[\`${item.name}\`](#${anchorOf(headingOf(item))})`;
const bullet = (text) => `- ${text.trim().replaceAll("\n", "\n  ")}`;
const titled = (title, body) => body ? [`**${title}**`, body] : [];

export function pageOf({ entries, unexported }) {
  const items = [...entries.flatMap((entry) => entry.items), ...unexported];
  const page = [
    INTRODUCTION,
    "## Entry points",
    ["| Import from | Purpose | Guide |", "| - | - | - |", ...entries.map(rowOf)].join("\n"),
    ...entries.flatMap((entry) => entrySection(entry, entries)),
    UNEXPORTED,
    ...unexported.flatMap(itemSection),
  ].join("\n\n");
  return page.replace(/\{@link (\w+)\}/g, (link, name) => {
    const item = items.find((each) => each.name === name);
    if (!item) throw new Error(`${link} leads to nothing on the page`);
    return linkTo(item);
  });
}

function rowOf({ name, jsDoc }) {
  const [firstSentence] = jsDoc.doc.replace(/\s+/g, " ").split(/(?<=\.) /);
  if (!GUIDES[name]) throw new Error(`${name} has no page in GUIDES`);
  return `| [\`${name}\`](#${anchorOf(name)}) | ${firstSentence} | [${GUIDES[name]}](${GUIDES[name]}) |`;
}

function entrySection({ name, jsDoc, items }, entries) {
  return [
    `## \`${name}\``,
    jsDoc.doc,
    ...items.length < LONG_LIST ? [] : [`Exports: ${items.map(linkTo).join(", ")}.`],
    ...items.flatMap((item) => {
      // What is exported twice is described once.
      const isSame = ({ id }) => id === item.id;
      const home = entries.find((entry) => entry.items.some(isSame));
      if (home.name === name) return itemSection(item);
      const original = linkTo(home.items.find(isSame));
      return [`### ${headingOf(item)}`, `The same ${item.keyword} as ${original} of \`${home.name}\`.`];
    }),
  ];
}

function itemSection(item) {
  const { parts, members, mentions } = item;
  const tags = (kind) => parts.flatMap(({ jsDoc }) => tagsOf(jsDoc, kind));
  return [
    `### ${headingOf(item)}`,
    ...parts.flatMap(({ signature, jsDoc }) => [`\`\`\`ts ignore\n${signature}\n\`\`\``, jsDoc.doc]),
    ...titled("Example", tags("example").map(({ doc }) => doc).join("\n\n")),
    ...titled("Type parameters", tags("template").map(({ name, doc }) => bullet(`\`${name}\`: ${doc}`)).join("\n")),
    ...titled(
      "Members",
      members.map(({ signature, jsDoc }) => bullet(`\`${signature}\`\n\n${jsDoc.doc}`)).join("\n\n"),
    ),
    ...mentions.length ? [`Types used: ${mentions.map(linkTo).join(", ")}.`] : [],
  ];
}
