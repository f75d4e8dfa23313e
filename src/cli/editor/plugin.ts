import type { Finding } from "../lint/finding.ts";
import { VERSION } from "../version.ts";
import type { LintPlugin, Rule } from "./linter.ts";
import { problemsIn } from "./problems.ts";

export const lintPlugin: LintPlugin = {
  name: "docroute",
  meta: { name: "docroute", version: VERSION },
  rules: {
    usage: ruleFor("error", "A usage text does what it says."),
    notes: ruleFor("note", "A usage text has nothing that may surprise."),
  },
};

function ruleFor(severity: Finding["severity"], description: string): Rule {
  return {
    meta: {
      type: severity === "error" ? "problem" : "suggestion",
      docs: { description },
      fixable: "code",
      hasSuggestions: true,
    },
    create: (context) => ({
      Program() {
        // Deno, which has no options for a rule, turns every rule on and fails on each. A note must fail nothing.
        if (severity === "note" && !context.options) return;
        for (const problem of problemsIn(context.filename, context.sourceCode.text, severity)) context.report(problem);
      },
    }),
  };
}
