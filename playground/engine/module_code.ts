import { commandModule, groupModule } from "../../src/cli/import/command_module.ts";
import { groupNameOf, hasCommandSlot } from "../../src/dispatch/routing/group.ts";
import type { Grammar } from "../../src/usage/grammar.ts";
import { unlessFaulty } from "./read_text.ts";

export interface ModuleCode {
  code: string;
  isGroup: boolean;
}

/** The module that a project would hold for this text. */
export function moduleFor(usage: string, grammar: Grammar): ModuleCode {
  const isGroup = hasCommandSlot(grammar) && !!unlessFaulty(() => groupNameOf(grammar));
  return { code: isGroup ? groupModule(usage) : commandModule(usage), isGroup };
}
