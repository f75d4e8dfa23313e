// What can be said of a usage text by itself.
import { judgeAlone } from "../../src/cli/examples/without_entry.ts";
import { typeCode } from "../../src/cli/generate/type_code.ts";
import type { Conversion } from "../../src/cli/import/convert.ts";
import type { Finding } from "../../src/cli/lint/finding.ts";
import type { CheckedText } from "../../src/cli/lint/groups.ts";
import { lint } from "../../src/cli/lint/lint.ts";
import { keyPaths } from "../../src/parser/values/keys.ts";
import type { Grammar } from "../../src/usage/grammar.ts";
import { conversionToOffer } from "./import_offer.ts";
import { type ModuleCode, moduleFor } from "./module_code.ts";
import { grammarIn } from "./read_text.ts";

export interface Review {
  /** Nothing, if the text is empty. */
  findings?: Finding[];
  /** The lines of the type of `args`. Nothing, if the text cannot be read. */
  type?: string[] | "too-large";
  module?: ModuleCode;
  conversion?: Conversion;
}

/** A type has a field for each element in each usage line, so a large text's would not fit in memory. */
const MOST_FIELDS = 100_000;

export async function reviewText({ usage, isPasted }: { usage: string; isPasted: boolean }): Promise<Review> {
  if (!usage.trim()) return {};
  const grammar = grammarIn(usage);
  const findings = [...lint(usage), ...grammar ? await badExamples(usage, grammar) : []];
  return {
    findings: findings.sort((a, b) => a.at.line - b.at.line),
    type: grammar && typeOfArgs(grammar),
    module: grammar && moduleFor(usage, grammar),
    conversion: conversionToOffer(usage, grammar, findings, isPasted),
  };
}

function badExamples(usage: string, grammar: Grammar): Promise<Finding[]> {
  const text: CheckedText = { file: "", source: { text: usage, locate: (at) => at }, grammar, isGroup: false };
  return judgeAlone(text, [text], () => ({ code: "", neighbours: [] }));
}

function typeOfArgs(grammar: Grammar): Review["type"] {
  const { elements, lines } = grammar;
  if (elements.length * lines.length > MOST_FIELDS) return "too-large";
  return typeCode(grammar, { name: "Args", paths: keyPaths(elements, "flat"), absent: "undefined" })
    .filter((line) => line.trim() !== "// deno-fmt-ignore");
}
