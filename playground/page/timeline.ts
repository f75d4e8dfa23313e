// Keeps the page's state in the browser's history. Typing changes the current entry. An example, an import or a fix
// adds one, so Undo is Back, and none of them loses a text.
import { FIRST_EXAMPLE } from "./examples.ts";
import { hashOf, type Inputs, readHash } from "./link.ts";

export interface State extends Inputs {
  /** The text came from the clipboard or a link, and may be another program's help. */
  isPasted?: boolean;
  /** How this state came about, and what to know about that. */
  notice?: string;
  details?: string[];
  canUndo?: boolean;
  canRedo?: boolean;
  /** Tells the entries apart, once they have been written. */
  id?: number;
}

export interface Timeline {
  readonly state: State;
  edit(changes: Partial<State>): void;
  advance(next: State): void;
  undo(): void;
  redo(): void;
  /** Brings the address up to date at once. */
  save(): void;
}

/** Browsers refuse to change an address much more often. */
const MOST_SAVES_A_SECOND = 8;

/** `onMove` is called when another entry has become the current one. */
export function openTimeline(onMove: () => void): Timeline {
  let state = stateOfEntry();
  let isSaved = true;
  let recentSaves = 0;
  /** The edits of entries that were left before they could be saved. */
  const leftUnsaved = new Map<State["id"], State>();

  function write(method: "pushState" | "replaceState"): void {
    state.id ??= Math.random();
    history[method](state, "", hashOf(state) ?? "#");
    isSaved = true;
  }

  function saveEdits(): void {
    if (!isSaved) write("replaceState");
  }

  function saveSoon(): void {
    if (isSaved || recentSaves >= MOST_SAVES_A_SECOND) return;
    write("replaceState");
    recentSaves++;
    setTimeout(() => {
      recentSaves--;
      saveSoon();
    }, 1000);
  }

  function travel(isPossible: boolean | undefined, steps: number): void {
    if (!isPossible) return;
    saveEdits();
    // A second click, before the entry has changed, could lead off the page.
    state = { ...state, canUndo: false, canRedo: false };
    history.go(steps);
  }

  // A link that is edited by hand fires this too, ahead of `hashchange`.
  addEventListener("popstate", () => {
    if (!isSaved && state.id) leftUnsaved.set(state.id, state);
    const saved = stateOfEntry();
    state = leftUnsaved.get(saved.id) ?? saved;
    isSaved = !leftUnsaved.delete(saved.id);
    saveSoon();
    onMove();
  });
  // The address bar and the browser's buttons take the focus before they act.
  addEventListener("blur", saveEdits);
  addEventListener("beforeunload", saveEdits);

  return {
    get state() {
      return state;
    },
    edit(changes) {
      [state, isSaved] = [{ ...state, ...changes }, false];
      saveSoon();
    },
    advance(next) {
      state = { ...state, canRedo: true };
      write("replaceState");
      state = { ...next, canUndo: true };
      write("pushState");
      onMove();
    },
    undo: () => travel(state.canUndo, -1),
    redo: () => travel(state.canRedo, 1),
    save: () => write("replaceState"),
  };
}

/** An entry of our own has its state with it, even one that is too long for a link. */
function stateOfEntry(): State {
  const kept: State | null = history.state;
  if (typeof kept?.usage === "string") return kept;
  const { inputs, isDamaged } = readHash(location.hash);
  const { usage, line } = inputs ?? FIRST_EXAMPLE;
  const state = { usage, line, isPasted: !!inputs };
  if (!isDamaged) return state;
  const shown = inputs ? "This is what could be read of it." : "Here is an example instead.";
  return { ...state, notice: `The link is damaged or cut short. ${shown}` };
}
