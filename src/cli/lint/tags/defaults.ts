// Defaults and presets that are not the value that they look like.
import { show } from "../../../text/quote.ts";
import { type Subject, unquote, type Verdict } from "./verdict.ts";

/** What a language prints where there is no value. */
const NO_VALUE = /^(undefined|null|nil|<nil>|None|\(dynamic\))$/;
/** What another parser, or a template, would have filled in. */
const UNFILLED = /^(%\(\w+\)[sdrf]|%default|\$\{DEFAULT-VALUE\}|\{default\}|\[object Object\])$/;
/** `$SHELL`, `${HOME}/x` and `%APPDATA%\x` */
const VARIABLE = /^(?:\$([A-Z][A-Z\d_]+)\b|\$\{([A-Z][A-Z\d_]+)\}|%([A-Z][A-Z\d_]+)%)([/\\]\S*)?$/;

export function judgeDefault(tag: string, value: string, subject: Subject): Verdict | undefined {
  const { tags, isRepeatable, placeholder } = subject;
  const standIn = !tags.choices?.includes(value) && judgeStandIn(tag, value, subject);
  if (standIn) return standIn;
  const bare = unquote(value);
  if (bare !== value && !tags.choices?.includes(value)) {
    const problem = "has quotes, which become part of the value";
    if (!bare) return { problem, advice: "remove it", meant: "" };
    // Without the quotes, spaces would split a list or be hard to see.
    const isPlain = bare === bare.trim() && !/[[\]]/.test(bare) && !(isRepeatable && bare.includes(" "));
    if (!isPlain) return { problem, advice: "give this value in the handler" };
    return { problem, meant: `[${tag}: ${bare}]`, isCertain: !bare.includes("\\") };
  }
  const list = /^\[(.*)\]$/.exec(value)?.[1];
  // With `<x,y>`, a comma belongs to the one value.
  const hasCommas = /^[^\s,]+(,[^\s,]+)+$/.test(value) && !placeholder.includes(",") && !/[[{(]/.test(value);
  if (isRepeatable && hasCommas && !tags.separator) {
    const meant = `[${tag}: ${value.split(",").map(unquote).join(" ")}]`;
    return { problem: "is one item", advice: `write ${show(meant)}, or add [separator: ,]`, meant };
  }
  if (!isRepeatable || list === undefined && (tags.separator || !value.includes(", "))) return undefined;
  const items = (list ?? value).split(",").map((item) => unquote(item.trim())).filter(Boolean);
  const meant = items.length ? `[${tag}: ${items.join(tags.separator ?? " ")}]` : "";
  return { problem: "has marks that become part of its items", meant };
}

/** A word that stands for a value, or for the lack of one, is passed on as it is. */
export function judgeStandIn(tag: string, value: string, { tags }: Subject): Verdict | undefined {
  const problem = "gives that very text";
  if (UNFILLED.test(value)) return { problem, advice: "write the value itself" };
  if (NO_VALUE.test(value)) {
    // `None` may be the name of a mode.
    return { problem, isNote: value === "None", advice: "for no value, remove it", meant: "" };
  }
  const [found, plain, braced, windows, path] = VARIABLE.exec(value) ?? [];
  if (!found) return undefined;
  const variable = plain ?? braced ?? windows;
  const unread = { problem: `${problem}, and does not read ${variable}` };
  if (variable === "HOME" && path?.[0] !== "\\") {
    return { ...unread, meant: `[${tag}: ~${path ?? "/"}]${tags.format ? "" : " [format: path]"}` };
  }
  if (path || tag !== "default") return { ...unread, advice: "work this value out in the handler" };
  // Some docopt programs look for this text, and then read the variable themselves.
  if (tags.env === undefined) return { ...unread, isNote: true, meant: `[env: ${variable}]` };
  const isRead = tags.env === variable || tags.furtherEnv?.includes(variable!);
  return isRead ? { ...unread, meant: "" } : { ...unread, advice: `add ${variable} to [env: …]` };
}
