/** `--color` → `--no-color` */
export function negate(spelling: string): string {
  return `--no-${spelling.slice(2)}`;
}

/** `--no-color` → `--color`; nothing for any other spelling */
export function affirm(spelling: string): string | undefined {
  return spelling.startsWith("--no-") ? `--${spelling.slice("--no-".length)}` : undefined;
}
