import type { Finding, Fix } from "../../src/cli/lint/finding.ts";
import type { Review } from "../engine/review.ts";
import { announce, button, byId, type Child, count, element, legible, listItems } from "./dom.ts";
import { markFindings, moveCursorTo } from "./editor.ts";
import { showModule } from "./show_module.ts";

const MOST_FINDINGS = 50;
const LONGEST_FINDING = 1_000;
const LONGEST_TITLE = 200;
/** A browser would break a line after its dashes. */
const OPTION = /((?<!\S)--?\w\S*)/;
const COMMENT = /^( *\/\/.*)$/m;

export function showReview({ findings, type, module, conversion }: Review, onFix: (fix: Fix) => void): void {
  markFindings(findings ?? []);
  announce(byId("findings-status"), ...summaryOf(findings));
  byId("findings").replaceChildren(
    ...listItems(findings ?? [], MOST_FINDINGS, (finding) => [findingButton(finding), ...fixButtons(finding, onFix)]),
  );
  byId("import-offer").hidden = !conversion;
  announce(byId("import-status"), conversion ? "This may be another program's help. Import it as a usage text?" : "");
  byId("type").replaceChildren(...typeLines(type));
  showModule(module);
}

export function showReviewFailure(message: string): void {
  showReview({}, () => {});
  announce(byId("findings-status"), `The text could not be checked: ${message}`, "error");
}

function summaryOf(findings: Review["findings"]): [text: string, tone?: string] {
  if (!findings) return ["Nothing to check yet."];
  if (!findings.length) return ["No findings.", "good"];
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const notes = findings.length - errors;
  const counts = [errors && count(errors, "error"), notes && count(notes, "note")].filter(Boolean);
  return [`${counts.join(" and ")}.`, errors ? "error" : "note"];
}

function findingButton({ at, severity, name, message }: Finding): Child {
  return button(
    `finding ${severity}`,
    () => moveCursorTo(at),
    element("span", "place", `Line ${at.line}`),
    " ",
    element(
      "span",
      "",
      ...marked(legible(message, LONGEST_FINDING), OPTION, "whole"),
      " ",
      element("span", "name", `[${severity}: ${name}]`),
    ),
  );
}

function fixButtons({ fix }: Finding, onFix: (fix: Fix) => void): Child[] {
  return fix ? [button("fix", () => onFix(fix), legible(fix.title, LONGEST_TITLE))] : [];
}

function typeLines(type: Review["type"]): Child[] {
  if (!type) return [element("span", "quiet", "// There is a type once the text can be read.")];
  if (type === "too-large") return [element("span", "quiet", "// This type is too large to show.")];
  return marked(legible(type.join("\n")), COMMENT, "quiet");
}

/** Gives a class to what the one group of `pattern` captures. */
function marked(text: string, pattern: RegExp, className: string): Child[] {
  return text.split(pattern).map((part, index) => index % 2 ? element("span", className, part) : part);
}
