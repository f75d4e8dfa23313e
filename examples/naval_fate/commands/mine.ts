import type { Handler } from "docroute";
import { z } from "zod";

export const usage = `Lay and sweep mines.

Usage:
  naval_fate mine (set|remove) <x> <y> [--moored | --drifting]

Options:
  --moored    A mine that is anchored.
  --drifting  A mine that goes with the tide.
`;

export const schema = {
  x: z.coerce.number("must be a number"),
  y: z.coerce.number("must be a number"),
};

export const handler: Handler<typeof usage, typeof schema> = (args, { stdout }) => {
  const mine = args.moored ? "a moored mine" : args.drifting ? "a drifting mine" : "a mine";
  stdout.write(`${args.set ? "Set" : "Removed"} ${mine} at ${args.x}, ${args.y}.\n`);
};
