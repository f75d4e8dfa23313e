import type { Io } from "../host/io.ts";

/** What a handler, middleware or hook returns: an exit code, or nothing for the default. */
export type Outcome = void | number | Promise<void | number>;

/** What every handler and hook is given, whatever its router. */
export interface BaseContext<Globals = Readonly<Record<string, unknown>>> extends Io {
  /** The words that name the command, such as `["remote", "add"]`. An alias is spelled out. */
  readonly command: readonly string[];
  /** The values of the router's global options, by flat name. */
  readonly globals: Globals;
}

/** The context while the router fills it in. */
export type OpenContext = { -readonly [Key in keyof BaseContext]: BaseContext[Key] };
