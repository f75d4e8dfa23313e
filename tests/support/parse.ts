import assert from "node:assert/strict";
import { createParser } from "../../mod.ts";

export const words = (line) => Array.isArray(line) ? line : line.split(" ").filter(Boolean);

export function parse(usage, line, options = {}) {
  return createParser(usage).withOptions(options).parse(words(line));
}

export function matched(usage, line, options = {}) {
  const result = parse(usage, line, options);
  assert.equal(result.kind, "arguments", result.message);
  return result;
}

export const argsOf = (usage, line, options = {}) => matched(usage, line, options).args;

export function refused(usage, line, options = {}) {
  const result = parse(usage, line, options);
  assert.equal(result.kind, "error");
  return result;
}

export const navalFate = `Naval Fate.

Usage:
  naval_fate ship new <name>...
  naval_fate ship <name> move <x> <y> [--speed=<kn>]
  naval_fate ship shoot <x> <y>
  naval_fate mine (set|remove) <x> <y> [--moored | --drifting] [--dry-run]
  naval_fate -h | --help
  naval_fate --version

Options:
  -h --help     Show this screen.
  --version     Show the version.
  -s --speed=<kn>  Knots [default: 10].
  --moored      Anchored.
  --drifting    Adrift.
`;
