/** `FORCE_COLOR` decides if it is set, then `NO_COLOR`, then whether the stream is a terminal. */
export function wantsColour(isTerminal: boolean, env: Readonly<Record<string, string | undefined>>): boolean {
  const forced = env.FORCE_COLOR;
  return forced ? forced !== "0" && forced !== "false" : isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
}
