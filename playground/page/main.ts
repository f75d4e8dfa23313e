// Ties the fields and the buttons to the timeline, the workers and what shows their answers.
import type { Conversion } from "../../src/cli/import/convert.ts";
import type { Fix } from "../../src/cli/lint/finding.ts";
import type { Completion, TabOffer } from "../engine/tab_offer.ts";
import { typeFix } from "./apply_fix.ts";
import { type Arrival, arrivalOf } from "./arrival.ts";
import { inBackground } from "./background.ts";
import { announce, button, byId, legible } from "./dom.ts";
import { mirrorText, usageField } from "./editor.ts";
import { EXAMPLES } from "./examples.ts";
import { hashOf, type Inputs } from "./link.ts";
import { copyModule } from "./show_module.ts";
import { showOffer } from "./show_offer.ts";
import { showOutcome, showOutcomeFailure } from "./show_outcome.ts";
import { showReview, showReviewFailure } from "./show_review.ts";
import { showState, TOO_LONG } from "./show_state.ts";
import { completeOnTab } from "./tab_key.ts";
import { openTimeline } from "./timeline.ts";
import { typeOver } from "./type_over.ts";

const LONGEST_NOTICE = 200;

const lineField = byId<HTMLInputElement>("line");
const timeline = openTimeline(fillFields);
let offeredImport: Conversion | undefined;
/** The place in the command line that the completions are for. */
let cursor = 0;
let offerAtCursor: TabOffer | undefined;
/** How the change that is under way came to the text. */
let arrival: Arrival | undefined;
/** What the fields held before a pasted help cleared the command line. */
let beforePaste: Inputs | undefined;

const resumeTab = completeOnTab(lineField, () => {
  followCursor();
  return byId("offers").ariaBusy === "true" ? "unknown" : offerAtCursor;
});

const askForReview = inBackground("reviewText", {
  regions: [byId("check"), byId("typing"), byId("module")],
  onAnswer(review) {
    offeredImport = review.conversion;
    // A pasted text that needs no import is the user's own, whatever slips follow.
    if (!offeredImport && timeline.state.isPasted) timeline.edit({ isPasted: false });
    showReview(review, applyFix);
  },
  onFailure: showReviewFailure,
});

const askForTrial = inBackground("tryLine", {
  regions: [byId("outcome"), byId("offers")],
  onAnswer({ outcome, offer }) {
    showOutcome(outcome);
    takeOffer(offer);
  },
  onFailure(message) {
    showOutcomeFailure(message);
    takeOffer(undefined);
  },
});

function takeOffer(offer: TabOffer | undefined): void {
  offerAtCursor = offer;
  showOffer(offer, complete);
  resumeTab();
}

function fillFields(): void {
  // Setting a field may empty its undo history, which a fix must keep.
  if (usageField.value !== timeline.state.usage) usageField.value = timeline.state.usage;
  setLine(timeline.state.line);
  showState(timeline.state);
  readText();
}

function setLine(line: string): void {
  lineField.value = line;
  cursor = lineField.value.length;
}

function readText(): void {
  mirrorText();
  announce(byId("tab-status"), "");
  askForReview({ usage: usageField.value, isPasted: !!timeline.state.isPasted });
  readLine();
}

function readLine(): void {
  askForTrial({ usage: usageField.value, line: lineField.value, cursor });
}

function editText(event: Event): void {
  const usage = usageField.value;
  if (arrival?.isNewHelp) {
    beforePaste = { usage: timeline.state.usage, line: lineField.value };
    setLine("");
  } else if ((event as InputEvent).inputType === "historyUndo" && usage === beforePaste?.usage && !lineField.value) {
    setLine(beforePaste.line);
  }
  const isPasted = timeline.state.isPasted || arrival?.isFromOutside;
  arrival = undefined;
  timeline.edit({ usage, line: lineField.value, isPasted, notice: undefined, details: undefined });
  showState(timeline.state);
  readText();
}

function editLine(): void {
  cursor = lineField.selectionStart ?? 0;
  timeline.edit({ line: lineField.value });
  showState(timeline.state);
  readLine();
}

function followCursor(): void {
  // Tabbing into a field selects all of it, so it is a selection's end that counts.
  const moved = lineField.selectionEnd ?? 0;
  if (document.activeElement !== lineField || moved === cursor) return;
  cursor = moved;
  readLine();
}

function complete({ insertion }: Completion): void {
  if (byId("offers").ariaBusy === "true") return;
  const restOfWord = /^\S* ?/.exec(lineField.value.slice(cursor))![0];
  lineField.focus();
  typeOver(lineField, cursor, cursor + restOfWord.length, insertion);
}

function applyFix(fix: Fix): void {
  if (byId("check").ariaBusy === "true") return;
  // An entry of its own lets the page's Undo take the fix back too.
  const { usage, line, isPasted } = timeline.state;
  timeline.advance({ usage, line, isPasted });
  typeFix(fix);
  timeline.edit({ notice: `Fixed: ${legible(fix.title, LONGEST_NOTICE)}. Undo takes it back.` });
  showState(timeline.state);
}

function importText(): void {
  if (!offeredImport || byId("check").ariaBusy === "true") return;
  const details = offeredImport.notes.map(({ line, message }) =>
    line ? `Line ${line} of the original: ${message}` : message
  );
  const notice = `Imported${
    details.length ? ", with these guesses and omissions" : ""
  }. Undo brings the original back.`;
  timeline.advance({ usage: offeredImport.usage, line: lineField.value, notice, details });
  // The button that has the focus is about to go.
  usageField.setSelectionRange(0, 0);
  usageField.focus();
}

async function copyLink(): Promise<void> {
  timeline.save();
  if (!hashOf(timeline.state)) return announce(byId("notice"), TOO_LONG);
  try {
    await navigator.clipboard.writeText(location.href);
    announce(byId("notice"), "The link is copied. It holds the text and the command line.");
  } catch {
    announce(byId("notice"), "This browser would not copy the link. Take it from the address bar.");
  }
}

usageField.addEventListener("beforeinput", (event) => arrival = arrivalOf(event, usageField));
usageField.addEventListener("input", editText);
lineField.addEventListener("input", editLine);
document.addEventListener("selectionchange", followCursor);
byId("import").addEventListener("click", importText);
byId("undo").addEventListener("click", timeline.undo);
byId("redo").addEventListener("click", timeline.redo);
byId("copy").addEventListener("click", copyLink);
byId("copy-module").addEventListener("click", copyModule);
byId("examples").append(
  ...EXAMPLES.map(({ title, usage, line }) =>
    button(
      "",
      () => timeline.advance({ usage, line, notice: `Example: ${title}. Undo brings the last text back.` }),
      title,
    )
  ),
);
fillFields();
