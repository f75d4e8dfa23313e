import type { Handler } from "docroute";
import { z } from "zod";

export const usage = `Launch, steer and fire ships.

Usage:
  naval_fate ship new <name>...
  naval_fate ship <name> move <x> <y> [--speed=<kn>]
  naval_fate ship shoot <x> <y>

Arguments:
  <x>  Miles east [type: number].
  <y>  Miles north [type: number].

Options:
  --speed=<kn>  Knots to sail at [type: number] [range: 1..] [default: 10].
`;

export const schema = {
  name: z.array(z.string()).refine((names) => new Set(names).size === names.length, "two ships cannot share a name"),
};

export const handler: Handler<typeof usage, typeof schema> = (args, { stdout }) => {
  if (args.new) {
    for (const name of args.name) stdout.write(`Launched ${name}.\n`);
  } else if (args.move) {
    stdout.write(`Moved ${args.name[0]} to ${args.x}, ${args.y} at ${args.speed} knots.\n`);
  } else {
    stdout.write(`Fired at ${args.x}, ${args.y}.\n`);
  }
};
