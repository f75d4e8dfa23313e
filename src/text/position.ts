/** A place in a text. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** Where the next character would stand. */
export function positionAfter(text: string): Position {
  const lines = text.split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
