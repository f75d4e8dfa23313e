import type { Handler } from "docroute";
import type { Remote } from "./mod.ts";

export const usage = `List the remotes.

Usage:
  twig remote list
`;

export const aliases = ["remote ls"];

export const handler: Handler<typeof usage, Remote> = (_, { remote }) => remote();
