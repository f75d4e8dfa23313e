// Chooses the reader for a file by its name.
import type { ThrowProblem } from "../../../text/decode.ts";
import type { Value } from "../tree.ts";
import { notingColourCodes, notingEscapedQuote, notingFence, notingOddSpace } from "./advice.ts";
import { readJson } from "./json.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

export function readFormat(path: string, text: string, throwProblem: ThrowProblem): Value | Promise<Value> {
  const throwWithAdvice = notingEscapedQuote(text, notingColourCodes(text, notingFence(text, throwProblem)));
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  if (extension === "toml") return readToml(text, notingOddSpace(text, throwWithAdvice));
  if (extension === "yaml" || extension === "yml") return readYaml(text, notingOddSpace(text, throwWithAdvice));
  if (extension === "json" || extension === "jsonc") return readJson(text, extension === "jsonc", throwWithAdvice);
  const advice = "a file is read as JSONC unless its name ends in .toml, .yaml or .yml";
  return readJson(text, true, (problem, at) => throwWithAdvice(`${problem}; ${advice}`, at));
}
