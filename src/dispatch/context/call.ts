// A call is a command with the matches of all its texts. Both the short path and the general one end in one.
import { convertedValue } from "../../match/convert.ts";
import type { Match } from "../../match/match.ts";
import type { Origins } from "../../match/sources/origins.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Environment } from "../../match/sources/variables.ts";
import type { Element } from "../../usage/grammar.ts";
import type { AnyCommand } from "../api/command.ts";
import type { Group } from "../api/group.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";

/** A command, as far as it is known before any word after its own is read. */
export interface Target {
  /** The words that name it, with any alias spelled out. */
  words: string[];
  /** Its groups, the outermost first, and then the command itself. */
  modules: (AnyCommand & Pick<Group, "middleware">)[];
  /** The global options, then those of each group, and last the command's own text. */
  texts: ParsedUsage[];
  shared: SharedOptions;
  /** The command or one of its groups is deprecated. A string says what to use instead. */
  deprecated?: boolean | string;
}

export interface Call extends Target {
  /** One for each of the `texts`. */
  matches: Match[];
  /** The values of each text, by flat name. A schema's output replaces them. */
  values: Values[];
  /** The elements that a plugin, such as `prompts`, has added to the command line. */
  asked?: ReadonlySet<Element>;
}

export type Values = Record<string, unknown>;

/** The values of one text, by flat name. */
export function viewOf({ grammar, keys }: ParsedUsage, origins: Origins, env: Environment): Values {
  return Object.fromEntries(
    grammar.elements.map((element, index) => [keys[index], convertedValue(element, origins, env)]),
  );
}
