// Chooses the reader for a file by its name.
import type { ThrowProblem } from "../../../text/decode.ts";
import type { Value } from "../tree.ts";
import { notingColourCodes, notingEscapedQuote, notingFence, notingOddSpace } from "./advice.ts";
import { readJson } from "./json.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

/** `ownKey` is the tool's key in a shared file, or empty if the whole file is the tool's. */
export function readFormat(
  path: string,
  text: string,
  ownKey: string,
  throwProblem: ThrowProblem,
): Value | Promise<Value> {
  const throwWithAdvice = notingEscapedQuote(text, notingColourCodes(text, notingFence(text, throwProblem)));
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  if (extension === "toml") return readToml(text, ownKey, notingOddSpace(text, throwWithAdvice));
  if (extension === "yaml" || extension === "yml") return readYaml(text, ownKey, notingOddSpace(text, throwWithAdvice));
  if (extension === "json" || extension === "jsonc") {
    return readJson(text, ownKey, extension === "jsonc", throwWithAdvice);
  }
  const advice = "a file is read as JSONC unless its name ends in .toml, .yaml or .yml";
  return readJson(text, ownKey, true, (problem, at) => throwWithAdvice(`${problem}; ${advice}`, at));
}
