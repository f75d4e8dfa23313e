/** Replaces a part of a field as typing does, so that the browser's own undo takes it back. */
export function typeOver(
  field: HTMLInputElement | HTMLTextAreaElement,
  start: number,
  end: number,
  text: string,
): void {
  field.setSelectionRange(start, end);
  if (start === end && !text) return;
  // `execCommand` is deprecated, but every other way to change a field empties its undo history.
  if (document.activeElement === field && document.execCommand(text ? "insertText" : "delete", false, text)) return;
  field.setRangeText(text, start, end, "end");
  field.dispatchEvent(new Event("input"));
}
