import type { Token } from "./tokens.ts";

/** What other tools write for `options`, inside square brackets. */
const STAND_INS = ["OPTIONS", "OPTION", "Options", "option", "<options>", "<option>", "FLAGS", "flags", "<flags>"];

export function hasStandIn(tokens: readonly Token[]): boolean {
  return tokens.some((_, index) => isStandIn(tokens, index));
}

/** `[OPTION]...` and `[OPTION...]` → `[options]`. The dots mean several options, not one several times. */
export function withShortcuts(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index) => {
    if (isStandIn(tokens, index)) return { ...token, text: "options" };
    const followsStandIn = isStandIn(tokens, index - 1) ||
      tokens[index - 1]?.text === "]" && isStandIn(tokens, index - 2);
    return token.text === "..." && followsStandIn ? [] : token;
  });
}

function isStandIn(tokens: readonly Token[], index: number): boolean {
  const at = (offset: number) => tokens[index + offset]?.text ?? "";
  return STAND_INS.includes(at(0)) && at(-1) === "[" && at(at(1) === "..." ? 2 : 1) === "]";
}
