// A fix must not turn a tool that starts into one that throws, as `[format: duration]` would beside `[default: 30]`.
import { readUsage } from "../../usage/read_usage.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { applyFixes } from "./apply_fixes.ts";
import type { Finding, Fix } from "./finding.ts";

/** Each trial reads the whole text, so a huge text with many findings gets fixes for its first ones only. */
const MOST_CHARACTERS_TRIED = 2 ** 22;

/** Drops each fix that makes the text unreadable. A fix that does so together with earlier ones is no longer certain. */
export function keepSafeFixes(text: string, findings: readonly Finding[]): Finding[] {
  let trials = MOST_CHARACTERS_TRIED / text.length;
  const isSafe = (fixes: Fix[]) => trials-- > 0 && canRead(applyFixes(text, fixes));
  const certain: Fix[] = [];
  return findings.map(({ fix, ...finding }) => {
    if (!fix || !isSafe([fix])) return finding;
    const isCertain = fix.isCertain && (!certain.length || isSafe([...certain, fix]));
    if (isCertain) certain.push(fix);
    return { ...finding, fix: { ...fix, isCertain } };
  });
}

function canRead(text: string): boolean {
  try {
    readUsage(text);
    return true;
  } catch (thrown) {
    if (thrown instanceof UsageSyntaxError) return false;
    throw thrown;
  }
}
