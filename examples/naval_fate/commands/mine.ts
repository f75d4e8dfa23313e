import type { Handler } from "docroute";

export const usage = `Lay and sweep mines.

Usage:
  naval_fate mine (set|remove) <x> <y> [--moored | --drifting]

Arguments:
  <x>  Miles east [type: number].
  <y>  Miles north [type: number].

Options:
  --moored    A mine that is anchored.
  --drifting  A mine that goes with the tide.
`;

export const handler: Handler<typeof usage> = (args, { stdout }) => {
  const mine = args.moored ? "a moored mine" : args.drifting ? "a drifting mine" : "a mine";
  stdout.write(`${args.set ? "Set" : "Removed"} ${mine} at ${args.x}, ${args.y}.\n`);
};
