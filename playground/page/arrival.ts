// Tells a text that was brought in from one that is being written.

export interface Arrival {
  /** It may be another program's help. */
  isFromOutside: boolean;
  /** A help was pasted, not a word or a line of one, so the command line was meant for another text. */
  isNewHelp: boolean;
}

/** Takes a `beforeinput` event, as the field must still hold the old text. */
export function arrivalOf({ inputType, data }: InputEvent, field: HTMLTextAreaElement): Arrival {
  const { value, selectionStart, selectionEnd } = field;
  const isPaste = /^insertFrom(Paste|Drop)/.test(inputType);
  const replacesAll = !(value.slice(0, selectionStart) + value.slice(selectionEnd)).trim();
  const isHelp = replacesAll || /^[ \t]*usage:/im.test(data ?? "");
  // A phone's keyboard pastes by typing all of the text at once.
  return { isFromOutside: isPaste || isHelp && !!data?.includes("\n"), isNewHelp: isPaste && isHelp };
}
