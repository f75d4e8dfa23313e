import { keysOfWord } from "../../match/sources/file_keys.ts";
import type { ConfigFile, Root } from "./config_file.ts";

/** A table of a file that holds for a command. */
export interface Section extends Root {
  /** How many of the command's words lead to it. */
  depth: number;
}

/** The sections of a file that hold for a command, the best first: those of the profile, and then the others. */
export function sectionsFor(file: ConfigFile, command: readonly string[], profile: string | undefined): Section[] {
  const chosen = profile === undefined ? undefined : file.profiles.get(profile);
  return [...chosen ? sectionsBelow(chosen, command) : [], ...sectionsBelow(file.root, command)];
}

/** The deepest comes first. */
function sectionsBelow(root: Root, command: readonly string[]): Section[] {
  const sections: Section[] = [{ ...root, depth: 0 }];
  for (const { table, prefix, depth } of sections) {
    for (const key of depth < command.length ? keysOfWord(command[depth]!) : []) {
      const below = table.get(key);
      if (below instanceof Map) sections.push({ table: below, prefix: [...prefix, key], depth: depth + 1 });
    }
  }
  return sections.sort((a, b) => b.depth - a.depth);
}

/** `deploy.max-age` */
export function fullKey({ prefix }: Section, key: string): string {
  return [...prefix, key].join(".");
}
