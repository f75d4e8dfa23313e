import { affirm, negate } from "../../usage/negation.ts";
import { readBoolean } from "../../usage/strings.ts";
import { type AddNote, type Dialect, isLong, nameOf, type OptionBlock } from "./model.ts";
import type { HeadPart } from "./option_head.ts";

/** Makes a flag negatable where the help says or implies it. Only such a flag keeps a default. */
export function settleNegation(option: OptionBlock, parts: readonly HeadPart[], dialect: Dialect, note: AddNote): void {
  const isMarked = parts.some(({ negatable }) => negatable);
  if (option.value) {
    if (isMarked) note(`an option with a value cannot be negated, so ${negate(nameOf(option))} is dropped`);
    return;
  }
  const { facts, spellings } = option;
  const paired = spellings.find((spelling) => isLong(spelling) && spellings.includes(negate(spelling)));
  // commander and cac declare only `--no-x`, and give `x`.
  const implied = dialect === "commander" || dialect === "cac" ? affirm(nameOf(option)) : undefined;
  const on = paired ?? implied;
  if (on) {
    const isOff = (spelling: string) =>
      paired ? parts.some((part) => part.spelling === spelling && part.isOtherSide) : true;
    option.shortNegation = spellings.find((spelling) => !isLong(spelling) && isOff(spelling));
    option.spellings = [...spellings.filter((each) => ![on, negate(on), option.shortNegation].includes(each)), on];
  }
  const name = nameOf(option);
  // click names the side that is the default.
  const sides = { [name]: true, [negate(name)]: false };
  const isOn = implied && !paired || (sides[`--${facts.default}`] ?? readBoolean(facts.default ?? ""));
  option.negatable = isMarked || !!on || !!isOn && isLong(name) && !affirm(name);
  if (isOn && !option.negatable) note("is on by default, which only a negatable flag can be");
  if (isOn && option.negatable && !isMarked && !on) note(`is on by default, so ${negate(name)} was added`);
  facts.default = option.negatable && isOn !== undefined ? `${isOn}` : undefined;
}
