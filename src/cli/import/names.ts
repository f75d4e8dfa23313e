import { isUpperCase } from "../../text/words.ts";

const DOTS = /\.{2,}/g;

export function hasDots(word: string): boolean {
  return /^[<[]*\.{3}|\.{2,}[>\]]*$/.test(word);
}

/** Our way to write an argument or a value: `files...` → `<files>`, `[HOST/]REPO[:TAG]` → `REPO` */
export function placeholderFor(written: string): string {
  const whole = written.replace(DOTS, "").trim();
  if (/^<[^<>\s]([^<>]*[^<>\s])?>$/.test(whole)) return whole;
  let core = whole;
  for (let last = ""; last !== core;) [last, core] = [core, core.replace(/\[[^[\]]*\]|\([^()]*\)/g, "")];
  const name = (/\p{L}/u.test(core) ? core : whole).replace(/[<>[\](){}|]+/g, " ").replace(/^[\s+=:-]+|[\s,=:]+$/g, "")
    .replace(/ *([:=/@]) */g, "$1").replace(/\s+/g, "-");
  return isUpperCase(name) ? name : `<${name || "value"}>`;
}

/** The same for two ways to write one name. */
export function bareName(written: string): string {
  return placeholderFor(written).replace(/^<|>$/g, "");
}

/** `OPTION`, `<options>`, `flags`, `global options`, `<diff-options>` */
export function standsForOptions(written: string): boolean {
  return /^([\w-]+[ _-])?(options?\d?|flags|opts|switches)$/i.test(bareName(written));
}
