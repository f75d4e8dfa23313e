// The rule for values, written for reading and not for speed. It shares no code with src/.
//
// A scenario has the options that each text declares, the command's usage lines, and what the user gave. A line is a
// list of slots, and a slot is a choice of alternatives: `[--a | --b --c]` is `{ alternatives: [["a"], ["b", "c"]] }`.

/** Every value that an option is offered, the best first. A rank is a place in the list of all sources. */
function offersFor(name, depth, { texts, env, plugins }) {
  const variables = texts.toReversed().map((text) => text[name]?.env).filter((variable) => env[variable]);
  const tables = plugins.flatMap((plugin) => plugin.tables);
  return [
    ...variables.map((from) => ({ rank: 0, value: env[from], source: { kind: "env", from } })),
    ...tables.flatMap(({ values, from, depth: needed = 0 }, index) =>
      name in values && needed <= depth
        ? { rank: index + 1, value: values[name], source: { kind: "config", from } }
        : []
    ),
  ];
}

/** Gives the `args`, `globals` and `sources` that the handler gets, or "error". Gives nothing for a tie between lines. */
export function expectedFor(scenario) {
  const { texts, lines, typed } = scenario;
  const [own, inherited] = [texts.at(-1), texts.slice(0, -1)];
  const best = (name, line) => name in typed ? undefined : offersFor(name, line.depth, scenario)[0];
  const isOn = (offer) => !!offer && offer.value !== "false";
  const namesIn = ({ slots }) => slots.flatMap(({ alternatives }) => alternatives.flat());

  /** The alternatives of a slot that have all its typed options, and that fallbacks up to `weakest` complete. */
  const complete = ({ alternatives }, line, weakest = Infinity) =>
    alternatives.filter((names) =>
      alternatives.flat().every((name) => !(name in typed) || names.includes(name)) &&
      names.every((name) => name in typed || isOn(best(name, line)) && best(name, line).rank <= weakest)
    );
  const isDue = (slot) => slot.isRequired || slot.alternatives.flat().some((name) => name in typed);
  const fits = (line, weakest) => line.slots.every((slot) => !isDue(slot) || complete(slot, line, weakest).length);

  // The line: one that has every typed option, or else lacks only inherited ones. The fewer ranks it needs, the better.
  const lacks = (line) => Object.keys(typed).filter((name) => name in own && !namesIn(line).includes(name));
  const exact = lines.filter((line) => !lacks(line).length);
  const widened = lines.filter((line) => lacks(line).every((name) => inherited.some((text) => name in text)));
  const ranks = Array.from({ length: 30 }, (_, index) => index - 1);
  const [line, weakest] =
    [exact, widened].flatMap((some) =>
      ranks.flatMap((rank) => some.filter((each) => fits(each, rank)).map((each) => [each, rank]))
    )[0] ?? [];
  if (!line) return "error";
  const needs = (each) => each.slots.filter(({ isRequired }) => isRequired).flatMap((slot) => slot.alternatives.flat());
  const isTie = (other) =>
    needs(other).some((a) =>
      !namesIn(line).includes(a) &&
      needs(line).some((b) => isOn(best(a, line)) && best(a, line).rank === best(b, line)?.rank)
    );
  if (weakest >= 0 && lines.some(isTie)) return undefined;

  // The values: in each slot, the complete alternative that has the best fallback wins.
  const ruledOut = new Set();
  for (const slot of line.slots) {
    const rankOf = (names) => Math.min(...names.map((name) => best(name, line)?.rank ?? -1));
    const [chosen = [], next] = complete(slot, line).sort((a, b) => rankOf(a) - rankOf(b));
    if (next && rankOf(next) === rankOf(chosen)) return "error";
    for (const name of slot.alternatives.flat()) {
      if (!chosen.includes(name) && isOn(best(name, line))) ruledOut.add(name);
    }
  }

  const resolve = (name, declared, { isTyped, offer }) => {
    if (isTyped) return { value: typed[name], source: { kind: "typed" } };
    if (offer && !ruledOut.has(name)) return offer;
    return declared.default ? { value: declared.default, source: { kind: "default" } } : {};
  };
  const inLine = (name) => ({ isTyped: name in typed, offer: best(name, line) });
  /** On a line that lacks it, an option gets only its own variable, and only if it would not mean another line. */
  const offLine = (name) => {
    const offer = best(name, line);
    const meansOtherLine = lines.some((other) =>
      needs(other).includes(name) || other.depth === line.depth && namesIn(other).includes(name)
    );
    return { offer: offer && offer.source.from === own[name].env && !meansOtherLine ? offer : undefined };
  };

  const result = { args: {}, globals: {}, sources: {} };
  for (const text of texts) {
    for (const [name, declared] of Object.entries(text)) {
      const { value, source } = resolve(
        name,
        declared,
        text !== own || namesIn(line).includes(name) ? inLine(name) : offLine(name),
      );
      result[text === own ? "args" : "globals"][name] = declared.isFlag ? value === "true" : value;
      result.sources[name] = source ?? result.sources[name];
    }
  }
  return result;
}
