// Asks for a tuple word by word, so that each word may hold spaces, come from a menu or be masked.
import type { Person, Question } from "./question.ts";

/** Gives the words of all the tuples. `person` is asked only for single words. */
export async function askForTuples(person: Person, question: Question): Promise<string[] | undefined> {
  const { text, menu, defaults, isList, isSecret, tuple = [] } = question;
  const words: string[] = [];
  while (isList || words.length < tuple.length) {
    const place = words.length % tuple.length;
    const mayEnd = words.length > 0 && place === 0;
    const ending = mayEnd && !menu ? ", or an empty line to end" : "";
    // A list takes its default as a whole, if the first answer is empty.
    const fallback = isList ? undefined : defaults?.slice(place, place + 1);
    const answer = await person.ask({
      text: `${text}: ${tuple[place]}${ending}`,
      menu: mayEnd && menu ? [{ value: "", label: "(no more)" }, ...menu] : menu,
      defaults: isList && !words.length ? defaults : fallback,
      isSecret,
    });
    if (!answer) return undefined;
    const word = answer[0] ?? fallback?.[0];
    if (word !== undefined) words.push(word);
    else if (place === 0) break;
    else person.tell(`${tuple[place]} is needed too`);
  }
  return words;
}
