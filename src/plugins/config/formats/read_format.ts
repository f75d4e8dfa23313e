// Chooses the reader for a file by its name.
import type { ThrowProblem } from "../../../text/decode.ts";
import { NO_BREAK_SPACE, type Value } from "../tree.ts";
import { readJson } from "./json.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

export function readFormat(path: string, text: string, throwProblem: ThrowProblem): Value | Promise<Value> {
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  if (extension === "toml") return readToml(text, notingOddSpace(text, throwProblem));
  if (extension === "yaml" || extension === "yml") return readYaml(text, notingOddSpace(text, throwProblem));
  if (extension === "json" || extension === "jsonc") return readJson(text, extension === "jsonc", throwProblem);
  const advice = "a file is read as JSONC unless its name ends in .toml, .yaml or .yml";
  return readJson(text, true, (problem, at) => throwProblem(`${problem}; ${advice}`, at));
}

/** Text from a web page has no-break spaces, which nobody can see. YAML stumbles only on the next line. */
function notingOddSpace(text: string, throwProblem: ThrowProblem): ThrowProblem {
  return (problem, at) => {
    const lines = text.split("\n");
    const odd = at && [at.line, at.line - 1].find((line) => lines[line - 1]?.includes(NO_BREAK_SPACE));
    return throwProblem(odd ? `${problem}; line ${odd} has a no-break space` : problem, at);
  };
}
