import { createRouter } from "docroute";

export const ship = {
  usage: `Launch, steer and fire ships.

Usage:
  naval_fate ship new <name>...
  naval_fate ship <name> move <x> <y> [--speed=<kn>]
  naval_fate ship shoot <x> <y>

Arguments:
  <x>  Miles east [type: number].
  <y>  Miles north [type: number].

Options:
  --speed=<kn>  Knots to sail at [type: integer] [default: 10].
`,
  handler: (args) => console.log("ship", args),
};

export const mine = {
  usage: `Lay and sweep mines.

Usage:
  naval_fate mine (set|remove) <x> <y> [--moored | --drifting]

Arguments:
  <x>  Miles east [type: number].
  <y>  Miles north [type: number].

Options:
  --moored    A mine that is anchored.
  --drifting  A mine that goes with the tide.
`,
  handler: (args) => console.log(`${args.set ? "set" : "remove"} ${args.x} ${args.y} ${args.drifting}`),
};

export const run = (argv) => createRouter({ name: "naval_fate", version: "2.0.0", commands: [ship, mine] }).main(argv);
