import type { Description } from "../../usage/descriptions.ts";
import { Prose } from "./prose.ts";

/** The part of a description before its prose, as it is written. It starts at the description's own column. */
export function headOf(description: Description, lines: readonly string[]): string {
  const source = lines[description.line - 1]!;
  const prose = description.prose && new Prose(description, lines).span(0, 0);
  const end = prose && prose.line === description.line ? prose.column - 1 : undefined;
  return source.slice(description.column - 1, end).trimEnd();
}

/** The rest of a description's first line, with the spaces that part it from the head. */
export function tailOf(description: Description, lines: readonly string[]): string {
  return lines[description.line - 1]!.slice(description.column - 1 + headOf(description, lines).length);
}

/** Words that nearly always name a value. */
export const VALUE_NOUNS =
  /^(file(name|path)?|dir(ectory|name)?|folder|path|ur[li]|name|value|val|n|num(ber)?|int(eger)?|float|str(ing)?|text|id|key|host(name)?|port|addr(ess)?|pattern|regexp?|glob|query|message|msg|arg(ument)?|param(eter)?|cmd|command|type|mode|level|format|fmt|size|second|sec|ms|token|user(name)?|input|source|src|dest(ination)?|dst|target|script|entry|package|pkg|expr(ession)?)s?$/i;

/** Words that can only be a value, and not the name of one: `8080`, `30s`, `127.0.0.1`, `"a"` and `true`. */
export const LITERAL = /^(-?\d[\d.]*(ms|[smh]|[kKMG]i?B)?|"[^"]+"|'[^']+'|true|false|localhost)$/;
