// Holds what was read against the words of the help. It shares no rule of layout with the reading, so a layout that
// misleads the reading still leaves traces here.
import type { HelpLine, ImportNote } from "../model.ts";
import { auditArguments } from "./arguments.ts";
import { auditCommandLists } from "./command_lists.ts";
import { auditDescriptions } from "./descriptions.ts";
import { auditMentions } from "./mentions.ts";
import { type Result, subjectOf } from "./subject.ts";
import { auditUses } from "./uses.ts";

/** Adds to `notes` what the help seems to say, the result lacks, and no note tells of yet. */
export function audit(help: readonly HelpLine[], result: Result, notes: ImportNote[]): void {
  const subject = subjectOf(help, result, notes);
  auditMentions(subject);
  auditUses(subject);
  auditDescriptions(subject);
  auditArguments(subject);
  auditCommandLists(subject);
}
