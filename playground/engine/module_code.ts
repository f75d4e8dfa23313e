import { commandModule, groupModule } from "../../src/cli/import/command_module.ts";
import { unlessFaulty } from "../../src/cli/import/unless_faulty.ts";
import { groupNameOf, hasCommandSlot } from "../../src/dispatch/routing/group.ts";
import type { Grammar } from "../../src/usage/grammar.ts";

export interface ModuleCode {
  code: string;
  isGroup: boolean;
}

/** The module that a project would hold for this text. */
export function moduleFor(usage: string, grammar: Grammar): ModuleCode {
  const isGroup = hasCommandSlot(grammar) && !!unlessFaulty(() => groupNameOf(grammar));
  return { code: isGroup ? groupModule(usage) : commandModule(usage), isGroup };
}
