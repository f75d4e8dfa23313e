// The questions that fill one gap. They are the same for a person and for a script.
import type { Answer, ElementDescription, Missing } from "../../../lib/plugin.ts";
import { listAlternatives, show } from "../../text/quote.ts";
import { flagQuestion, type Person, valueQuestion, whichQuestion } from "./question.ts";

export async function interview(person: Person, missing: Missing): Promise<Answer | undefined> {
  const { elements } = missing;
  const only = elements.length === 1 ? elements[0] : undefined;
  // The separator is syntax, and no decision.
  if (only?.name === "--") return { element: only };
  if (only?.kind === "option" && !only.placeholder) return await askForFlag(person, only);
  const element = only?.placeholder ? only : await pick(person, elements);
  if (element?.negatable) return askForFlag(person, element);
  return element && (element.placeholder ? askForValues(person, element, missing) : { element });
}

async function pick(person: Person, elements: Missing["elements"]): Promise<ElementDescription | undefined> {
  for (let words; (words = await person.ask(whichQuestion(elements)));) {
    const word = words.join(" ");
    const picked = elements.find(({ name, spellings }) => name === word || spellings.includes(word));
    if (picked) return picked;
    // Not the answer itself: a script that is out of step may have given a secret.
    person.tell(`the answer must be ${listAlternatives(elements.map(({ name }) => name))}`);
  }
  return undefined;
}

/** A required flag is often a safeguard, so it takes a clear yes. For `--[no-]tls`, no is an answer too. */
async function askForFlag(person: Person, flag: ElementDescription): Promise<Answer | undefined> {
  const question = flagQuestion(flag);
  for (let words; (words = await person.ask(question));) {
    const word = words.join(" ").trim() || (question.defaults?.[0] ?? "");
    if (/^y(es)?$/i.test(word)) return { element: flag };
    if (/^no?$/i.test(word) && flag.negatable) return { element: flag, values: ["false"] };
    if (/^(no?)?$/i.test(word) && !flag.negatable) break;
    person.tell("the answer must be yes or no");
  }
  return undefined;
}

async function askForValues(
  person: Person,
  element: ElementDescription,
  missing: Missing,
): Promise<Answer | undefined> {
  const question = valueQuestion(element);
  for (let words; (words = await person.ask(question));) {
    const values = asTyped(element, words.length || element.optionalValue ? words : question.defaults ?? []);
    const problem = values.length || element.optionalValue
      ? await missing.check({ element, values })
      : `${show(element.name)} needs a value`;
    if (problem === undefined) return { element, values };
    person.tell(problem);
  }
  return undefined;
}

/** An argument that does not repeat takes all the items of its list in one word. */
function asTyped({ separator, repeatable }: ElementDescription, items: readonly string[]): readonly string[] {
  return separator && !repeatable && items.length ? [items.join(separator)] : items;
}
