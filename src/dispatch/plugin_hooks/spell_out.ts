import type { Given } from "../../match/argv.ts";
import { optionWords } from "../../parser/backwards/layouts.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { splitHead } from "../../usage/signature.ts";
import type { PluginRun } from "../api/router.ts";
import type { CommandLine } from "../routing/command_line.ts";
import { joinPath } from "../routing/paths.ts";
import { appOf } from "../routing/read_app.ts";
import { callOf } from "./plugin_run.ts";

/**
 * Returns the words of the command line, including the answers that plugins supplied for missing elements. A plugin's
 * middleware can show them to the user. The value of a `[secret]` is replaced by its placeholder. It returns
 * `undefined` before a command has matched.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { type Plugin, spellOut } from "docroute/plugin";
 *
 * const echo: Plugin = {
 *   name: "echo",
 *   middleware(_, next, run) {
 *     console.log(spellOut(run)?.join(" "));
 *     return next();
 *   },
 * };
 *
 * const login = defineCommand({ usage: "Usage: tool login --token=<key>\n\n--token=<key>  [secret]", handler() {} });
 * await createRouter({ name: "tool", commands: [login], plugins: [echo] }).run(["login", "--token", "s3cret"]);
 * // prints: login --token=<key>
 * ```
 */
export function spellOut(run: PluginRun): string[] | undefined {
  const call = callOf(run);
  if (!call) return undefined;
  const { line, match: { fit } } = call;
  const { words, groups } = line.candidate;
  const matchedElements = fit.matchedElements.filter(({ kind }) => kind !== "option");
  const positionals = fit.positionals.flatMap((word, index) =>
    word === null ? [] : matchedElements[index]!.secret ? matchedElements[index]!.placeholder! : word
  );
  const rest = positionals.slice(words.length);

  // Each option stands where its own text's spelling wins: global ones first, a group's after its word.
  const depths = line.inherited.map((_, index) => {
    const group = groups[index - (line.inherited.length - groups.length)];
    return group ? splitAtSpaces(group.entry.names[0]!).length : 0;
  });
  const ownDepth = line.own.usage.command.passThrough ? words.length - 1 : words.length;
  const optionsAt = (depth: number) =>
    [...line.inherited, line.own].flatMap(({ argv }, index) =>
      (depths[index] ?? ownDepth) === depth ? [...argv.options].flatMap((given) => wordsFor(given, line)) : []
    );
  const head = [...optionsAt(0), ...words.flatMap((word, index) => [word, ...optionsAt(index + 1)])];

  const separator = fit.positionals.indexOf(null) - words.length;
  if (separator >= 0) return [...head, ...rest.toSpliced(separator, 0, "--")];
  const { byPath } = appOf(run.router.settings).table;
  const { passThrough, optionsFirst } = line.own.usage.command;
  const looksLikeMore = rest.length > 0 && (byPath.has(joinPath(words.join(" "), rest[0]!)) || rest[0] === "help" ||
    rest.slice(0, optionsFirst ? 1 : undefined).some((word) => /^-./.test(word)) ||
    [...line.own.argv.options].some(([{ valueMayFollow }, { values }]) => valueMayFollow && values.includes(true)));
  return looksLikeMore && !passThrough ? [...head, "--", ...rest] : [...head, ...rest];
}

function wordsFor([option, { values }]: [Element, Given], { shared }: CommandLine): string[] {
  // A shared option is written once, where its outermost declaration stands.
  if ((shared.get(option)?.at(-1) ?? option) !== option) return [];
  const names = splitHead(option.placeholder ?? "");
  const shown = (value: string | boolean, index: number) =>
    option.secret && typeof value === "string" ? names[index % (option.wordCount ?? 1)] ?? names[0]! : value;
  return optionWords(option, values.map(shown));
}
