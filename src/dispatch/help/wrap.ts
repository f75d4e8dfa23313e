/** In a very narrow terminal, a line overflows sooner than have fewer columns. */
const LEAST_ROOM = 10;

/** Breaks a line that starts at `column`. One that fits is left as it is. */
export function wrap(text: string, column: number, width: number): string {
  const room = Math.max(width - column, LEAST_ROOM);
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const line = lines.at(-1);
    if (line !== undefined && line.length + word.length < room) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join(`\n${" ".repeat(column)}`);
}
