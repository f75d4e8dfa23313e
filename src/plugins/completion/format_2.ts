// The replies to the second scripts, which users may have stored. Those of zsh and fish are not told where a path starts.
import { bash } from "./shells/bash.ts";
import { candidatesOf, fish } from "./shells/fish.ts";
import { nushell } from "./shells/nushell.ts";
import type { Dialect } from "./shells/shell.ts";
import { matchesOf, zsh } from "./shells/zsh.ts";

export const FORMAT_2_ASK = "__reply2";

export const secondFish: Dialect = { read: fish.read, fields: ({ suggestions }) => candidatesOf(suggestions) };

export const FORMAT_2: ReadonlyMap<string | undefined, Dialect> = new Map<string, Dialect>([
  ["bash", bash],
  ["zsh", { read: zsh.read, fields: ({ suggestions }) => matchesOf(suggestions) }],
  ["fish", secondFish],
  ["nushell", nushell],
]);
