// `"C:\temp"` and `".\temp"` are valid in every format, but they hold a tab.

export const MANGLED_PATH_ADVICE =
  "looks like a Windows path whose backslash was read as an escape; write each backslash as \\\\";

/** Text that ends in a line break is meant as lines. */
export function mayBeMangledPath(text: string): boolean {
  return /^(?:[A-Za-z]:|\.\.?)\p{Cc}[a-z][^]*(?<!\n)$/u.test(text);
}

/** With only line breaks, as in `"C:\new"`, the text may be meant as it is, so it gets only a warning. */
export function isSurelyMangledPath(text: string): boolean {
  return mayBeMangledPath(text) && /(?!\r?\n)\p{Cc}/u.test(text);
}
