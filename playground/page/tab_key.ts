// Makes Tab complete in the command line, and leaves the keyboard a way out of the field.
import type { TabOffer } from "../engine/tab_offer.ts";
import { announce, byId, count, legible } from "./dom.ts";
import { typeOver } from "./type_over.ts";

const TAB = Symbol("Tab");
const MOST_NAMED = 8;
const LONGEST_NEWS = 200;

/**
 * `currentOffer` gives what may be inserted at the cursor, or "unknown" while the worker is at it. The function that
 * is returned must be called when the worker has answered.
 */
export function completeOnTab(
  field: HTMLInputElement,
  currentOffer: () => TabOffer | "unknown" | undefined,
): () => void {
  /** As in a shell, what is typed behind a Tab waits until that is answered. */
  let held: (string | typeof TAB)[] = [];
  let isLeaving = false;

  function playHeld(): void {
    while (held.length) {
      const offer = held[0] === TAB ? currentOffer() : undefined;
      if (offer === "unknown") return;
      const key = held.shift()!;
      if (key === TAB) complete(field, offer);
      else typeOver(field, field.selectionStart!, field.selectionEnd!, key);
    }
  }

  function giveUpTabs(): void {
    held = held.filter((key) => key !== TAB);
    playHeld();
  }

  field.addEventListener("keydown", (event) => {
    const { key, shiftKey, ctrlKey, altKey, metaKey, isComposing } = event;
    // Tabbing into the field selects its text, so a user who only passes through changes nothing.
    const hasSelection = field.selectionStart !== field.selectionEnd;
    if (key === "Tab" && !(isLeaving || hasSelection || shiftKey || ctrlKey || altKey || metaKey || isComposing)) {
      event.preventDefault();
      held.push(TAB);
      playHeld();
    } else if (key.length > 1 && key !== "Shift") giveUpTabs();
    isLeaving = key === "Escape";
  });
  field.addEventListener("beforeinput", (event) => {
    if (!held.length) return;
    if (event.inputType !== "insertText" || !event.data) return giveUpTabs();
    event.preventDefault();
    held.push(event.data);
  });
  field.addEventListener("input", () => announce(byId("tab-status"), ""));
  for (const type of ["blur", "pointerdown"]) {
    field.addEventListener(type, () => {
      isLeaving = false;
      giveUpTabs();
    });
  }
  return playHeld;
}

function complete(field: HTMLInputElement, offer: TabOffer | undefined): void {
  if (offer?.insertion) insert(field, offer.insertion);
  const values = offer?.completions.map(({ value }) => value) ?? [];
  announce(byId("tab-status"), values.length === 1 ? "" : newsOf(values));
}

/** Steps over what stands behind the cursor already, and deletes nothing. */
function insert(field: HTMLInputElement, insertion: string): void {
  const cursor = field.selectionEnd!;
  const behind = field.value.slice(cursor);
  const restOfWord = /^\S*/.exec(behind)![0];
  const present = behind.startsWith(insertion) ? insertion : insertion.startsWith(restOfWord) ? restOfWord : "";
  const hasSpace = present === restOfWord && insertion.endsWith(" ") && behind[present.length] === " ";
  typeOver(field, cursor, cursor + present.length + Number(hasSpace), insertion);
}

function newsOf(values: readonly string[]): string {
  if (!values.length) return "Nothing to complete here. Escape, then Tab, leaves the field.";
  const named = values.slice(0, MOST_NAMED).join(", ") + (values.length > MOST_NAMED ? ", …" : "");
  return `${count(values.length, "word")} fit: ${legible(named, LONGEST_NEWS)}`;
}
