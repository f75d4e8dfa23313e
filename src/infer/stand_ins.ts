import type { Containing, Replace } from "./strings.ts";

type StandIns = ["OPTIONS", "OPTION", "Options", "option", "<options>", "<option>", "FLAGS", "flags", "<flags>"];

/** Tokens with a word that other tools write for `options` */
export type HavingStandIn = Containing<`[\n${StandIns[number]}\n${"" | "...\n"}]\n`>;

/** The tokens of `[OPTION]...` and `[OPTION...]` → those of `[options]` */
export type WithShortcuts<Tokens, Words = StandIns> = Words extends [infer Word extends string, ...infer Others]
  ? WithShortcuts<ReplaceWord<Tokens, `[\n${Word}\n`>, Others>
  : Tokens;

type ReplaceWord<Tokens, Start extends string> = Replace<
  Replace<Replace<Tokens, `${Start}]\n...\n`, Shortcut>, `${Start}]\n`, Shortcut>,
  `${Start}...\n]\n`,
  Shortcut
>;

type Shortcut = "[\noptions\n]\n";
