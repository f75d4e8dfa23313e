import { keyPaths, type Naming } from "../../parser/values/keys.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { dataCode, indent, lineComment, templateCode } from "./code.ts";
import { GENERATED_MARK } from "./output.ts";
import { storeGrammar } from "./store.ts";
import { typeCode } from "./type_code.ts";

/** The whole of `<stem>.docopt.ts`. */
export function parserModule(stem: string, text: string, grammar: Grammar, names: Naming): string {
  const { elements } = grammar;
  const args = `${typeName(stem)}Args`;
  const dictionary = `${typeName(stem)}Dictionary`;
  // A router gives flat names, whatever this file's own parser gives.
  const flatArgs = names === "flat" ? args : `${typeName(stem)}FlatArgs`;
  const exported = ([first, ...rest]: string[]) => [`export ${first}`, ...rest];
  const stored = storeGrammar(grammar, names);
  const list = (items: unknown[]) => indent(items.map((item) => `${dataCode(item)},`));

  const blocks = [
    [
      lineComment(`${GENERATED_MARK} from ${stem}.usage.txt. Do not edit.`),
      'import type { Parser } from "docroute";',
      'import { restoreParser, type TypedUsage } from "docroute/generated";',
    ],
    [
      "/** The values of a match. */",
      ...exported(typeCode(grammar, {
        name: args,
        paths: keyPaths(elements, names),
        absent: "undefined",
        isNested: names === "nested",
        isDocumented: true,
      })),
    ],
    ...names === "flat" ? [] : [
      typeCode(grammar, {
        name: flatArgs,
        paths: keyPaths(elements, "flat"),
        absent: "undefined",
        isDocumented: true,
      }),
    ],
    typeCode(grammar, { name: dictionary, paths: elements.map(({ name }) => [name]), absent: "null" }),
    [
      "// deno-fmt-ignore",
      "/** The help text. `Handler<typeof usage>` has its exact types. */",
      `export const usage: TypedUsage<${flatArgs}, ${dictionary}> = ${templateCode(text)};`,
    ],
    [
      "// deno-fmt-ignore",
      "/** A parser that reads no text when it starts. */",
      `export const parser: Parser<${args}, ${dictionary}> = restoreParser(usage, {`,
      ...indent([
        `format: ${stored.format},`,
        `names: ${dataCode(stored.names)},`,
        `program: ${dataCode(stored.program)},`,
        "elements: [",
        ...list(stored.elements),
        "],",
        `options: ${dataCode(stored.options)},`,
        "lines: [",
        ...list(stored.lines),
        "],",
      ]),
      "});",
    ],
  ];
  return blocks.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

/** `naval-fate` → `NavalFate`, `2fa` → `_2fa` */
function typeName(stem: string): string {
  const name = stem.split(/[^\p{L}\d]+/u).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^\p{L}/u.test(name) ? name : `_${name}`;
}
