// The words for Bun go to its command line, which gets a finished bundle. So those that decide what goes into the
// bundle must be heeded before that.
import { FileProblem } from "../../problems.ts";

export interface BundlerOptions {
  define: Record<string, string>;
  loader: Record<string, string>;
  external: string[];
  conditions: string[];
  packages?: string;
}

const FLAG = /^(--(?:define|loader|external|conditions|packages)|-[dle])(?:[=:]([^]*))?$/;

export function optionsIn(words: readonly string[]): BundlerOptions {
  const options: BundlerOptions = { define: {}, loader: {}, external: [], conditions: [] };
  for (const [index, word] of words.entries()) {
    const [, flag, value = words[index + 1] ?? ""] = FLAG.exec(word) ?? [];
    if (flag === "--external" || flag === "-e") options.external.push(value);
    else if (flag === "--conditions") options.conditions.push(...value.split(","));
    else if (flag === "--packages") options.packages = value;
    else if (flag) {
      const [, key, given] = /^([^=:]+)[=:]([^]*)$/.exec(value) ?? [];
      if (!key) throw new FileProblem(`${flag} needs a value such as ${/^-+d/.test(flag) ? "NAME=1" : ".md:text"}`);
      options[/^-+d/.test(flag) ? "define" : "loader"][key] = given!;
    }
  }
  return options;
}

/** Whether the words keep a package out of the bundle. A name covers the paths within it, and may have a `*`. */
export function isExternal(specifier: string, words: readonly string[]): boolean {
  const { external, packages } = optionsIn(words);
  return packages === "external" || external.some((name) => {
    const [start = "", end] = name.split("*");
    return end === undefined
      ? specifier === name || specifier.startsWith(`${name}/`)
      : specifier.startsWith(start) && specifier.endsWith(end);
  });
}
