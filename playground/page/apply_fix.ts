import { applyFixes } from "../../src/cli/lint/apply_fixes.ts";
import type { Fix } from "../../src/cli/lint/finding.ts";
import { usageField } from "./editor.ts";
import { typeOver } from "./type_over.ts";

/** Types the change in one step, so that one undo takes it back. The cursor ends up behind it. */
export function typeFix(fix: Fix): void {
  const old = usageField.value;
  const fixed = applyFixes(old, [fix]);
  // Compared by characters, as half of an emoji cannot be typed.
  const [before, after] = [[...old], [...fixed]];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = before.slice(0, head).join("").length;
  const kept = before.slice(before.length - tail).join("").length;
  usageField.focus();
  typeOver(usageField, start, old.length - kept, fixed.slice(start, fixed.length - kept));
}
