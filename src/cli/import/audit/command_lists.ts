// A list of commands that stayed prose is a part of the program that the result lacks.
import { leavesOf } from "../pattern.ts";
import { callIn, type Subject } from "./subject.ts";

const HEADING = /^\W*([\w<>]+ ){0,3}<?((sub-?)?commands?|actions|tasks|topics)\b>?( [\w ()]{1,30})?:?\s*$/i;
const ROW = /^\s+(?:[-*•$] +)?([a-z][\w:-]*)(?=$|[,|]| {2}| [-[<]| [a-z]+\|)/;

export function auditCommandLists({ help, program, lines, notes }: Subject): void {
  if (notes.some(({ message }) => message.includes("--run"))) return;
  const known = new Set(
    lines.flatMap(({ parts }) => leavesOf(parts)).flatMap((part) => part.kind === "command" ? [part.name] : []),
  );
  const lost = new Map<string, number>();
  let isInList = false;
  help.forEach(({ text, line }, index) => {
    if (HEADING.test(text) && !help[index - 1]?.text.endsWith(",")) isInList = true;
    else if (/^\S|^\s*[A-Z][\w ]*:$|^\s*--?\w/.test(text) && callIn(text, program) === undefined) isInList = false;
    else if (isInList) {
      const call = callIn(text, program);
      const name = call === undefined ? ROW.exec(text)?.[1] : call.split(" ").find((word) => !known.has(word));
      if (name && /^[a-z][\w:-]*$/.test(name) && name !== "help" && !known.has(name) && !lost.has(name)) {
        lost.set(name, line);
      }
    }
  });
  if (!lost.size) return;
  notes.push({
    line: [...lost.values()][0],
    message: `no usage line has the listed commands ${[...lost.keys()].join(", ")}; write one for each, or use --run`,
  });
}
