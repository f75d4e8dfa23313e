// Random tools and inputs for the model, and the router that each stands for.
import { createRouter } from "docroute";
import { config } from "docroute/config";

const NAMES = ["aa", "bb", "cc", "dd", "ee", "ff"];
const isFlag = (name) => name >= "ee";

/** A small generator of numbers from 0 to 1, so that a seed names a scenario. */
function randomFrom(seed) {
  let state = seed * 2654435761 % 2147483647 + 1;
  return () => (state = state * 48271 % 2147483647) / 2147483647;
}

export function scenarioFor(seed) {
  const random = randomFrom(seed);
  const chance = (share) => random() < share;
  const some = (items, share) => items.filter(() => chance(share));
  const shuffled = (items) => items.map((item) => [random(), item]).sort(([a], [b]) => a - b).map(([, item]) => item);
  const valueFrom = (source) => (name) => [name, isFlag(name) ? `${chance(0.7)}` : `${name}-${source}`];
  const valuesFrom = (source, share) => Object.fromEntries(some(NAMES, share).map(valueFrom(source)));
  const declare = (names, text) =>
    Object.fromEntries(names.map((name) => [name, {
      isFlag: isFlag(name),
      env: chance(0.5) ? `${text}_${name}` : undefined,
      default: !isFlag(name) && chance(0.3) ? `${name}-default-${text}` : undefined,
    }]));

  const hasGroup = chance(0.5);
  const command = hasGroup ? ["db", "go"] : ["go"];
  const lines = Array.from({ length: chance(0.5) ? 1 : 2 }, (_, index) => {
    const slots = [];
    for (const name of shuffled(some(NAMES, 0.7))) {
      const alternatives = slots.at(-1)?.alternatives;
      if (!alternatives || chance(0.5)) slots.push({ isRequired: chance(0.25), alternatives: [[name]] });
      else if (chance(0.6)) alternatives.push([name]);
      else alternatives.at(-1).push(name);
    }
    // A second line may read the last command word as an argument.
    return { slots, depth: command.length - (index && !hasGroup && chance(0.5) ? 1 : 0) };
  });
  const own = declare(
    NAMES.filter((name) => lines.some(({ slots }) => slots.some((slot) => slot.alternatives.flat().includes(name)))),
    "OWN",
  );
  const texts = [declare(some(NAMES, 0.3), "TOP"), ...hasGroup ? [declare(some(NAMES, 0.3), "DB")] : [], own];

  const variables = texts.flatMap((text) => Object.entries(text).filter(([, { env }]) => env));
  const env = Object.fromEntries(some(variables, 0.4).map(([name, { env }]) => [env, valueFrom(env)(name)[1]]));
  const declared = NAMES.filter((name) => texts.some((text) => name in text));
  const typed = Object.fromEntries(some(declared, 0.15).map((name) => [name, isFlag(name) ? "true" : `${name}-typed`]));

  // The tables of each plugin are listed best first: by file, then the profile's, then the deepest section.
  const depths = [...command.keys(), command.length].reverse();
  const profile = chance(0.3) ? "p" : undefined;
  const ofFile = (from) =>
    [...profile ? [profile] : [], undefined].flatMap((profile) =>
      depths.map((depth) => ({ from, profile, depth, values: valuesFrom(`${from}-${profile}-${depth}`, 0.12) }))
    );
  const plugins = shuffled([
    { name: "config", tables: ["a.json", "b.json"].flatMap(ofFile) },
    ...["one", "two"].map((name) => ({
      name,
      tables: [0, 1].map((rank) => ({ from: `${name}${rank}`, values: valuesFrom(name + rank, 0.12) })),
    })),
  ]);
  return {
    command,
    lines,
    texts,
    env,
    typed,
    profile,
    plugins,
    isLazy: chance(0.5) && lines.every(({ depth }) => depth === command.length),
  };
}

const spell = (name) => isFlag(name) ? `--${name}` : `--${name}=<v>`;

function describe(text) {
  return Object.entries(text).map(([name, { env, default: written }]) =>
    `  ${spell(name)}  Some.${env ? ` [env: ${env}]` : ""}${written ? ` [default: ${written}]` : ""}`
  ).join("\n");
}

function spellLine({ slots, depth }, command) {
  const words = command.map((word, index) => index < depth ? word : "<word>");
  const options = slots.map(({ isRequired, alternatives }) => {
    const choice = `(${alternatives.map((names) => names.map(spell).join(" ")).join(" | ")})`;
    return isRequired ? choice : `[${choice}]`;
  });
  return ["t", ...words, ...options, "[<rest>]"].join(" ");
}

function pluginFor({ name, tables }) {
  if (name === "config") return config({ files: ["a.json", "b.json"], profiles: true });
  const values = ({ elements, inherited }) =>
    tables.flatMap(({ from, values }, rank) =>
      [...elements, ...inherited].filter(({ key }) => key in values)
        .map((element) => ({ element, value: values[element.key], from, rank }))
    );
  return { name, values };
}

/** `module` adds to the command, and `more` to the plugins. */
export function routerFor({ command, lines, texts, plugins, isLazy }, module, more = []) {
  const usage = `Usage:\n${lines.map((line) => `  ${spellLine(line, command)}\n`).join("")}\n${describe(texts.at(-1))}`;
  const own = isLazy ? { name: command.join(" "), load: () => ({ usage, ...module }) } : { usage, ...module };
  const groups = texts.slice(1, -1).map((text) => ({ usage: `Usage: t db [options] <command>\n\n${describe(text)}` }));
  const options = describe(texts[0]);
  return createRouter({
    name: "t",
    options,
    commands: [...groups, own],
    plugins: [...plugins.map(pluginFor), ...more],
  });
}

/** The words, the variables and the files. */
export function inputFor({ command, typed, profile, env, plugins }) {
  const contents = { "a.json": {}, "b.json": {} };
  for (const { from, profile, depth, values } of plugins.find(({ name }) => name === "config").tables) {
    const path = [...profile ? ["profile", profile] : [], ...command.slice(0, depth)];
    Object.assign(path.reduce((table, key) => table[key] ??= {}, contents[from]), values);
  }
  const options = Object.entries(typed).map(([name, value]) => isFlag(name) ? `--${name}` : `--${name}=${value}`);
  const files = Object.fromEntries(Object.entries(contents).map(([name, data]) => [name, JSON.stringify(data)]));
  return { words: [...command, ...options, ...profile ? [`--profile=${profile}`] : []], env, files };
}
