// Rebuilds a zod schema so that it leaves absent values alone: `z.coerce.number()` would make NaN of one.
import {
  type Definition,
  definitionOf,
  innerKey,
  opensWithTransform,
  type Shape,
  type Transform,
  type Zod,
  zodShape,
  zodTakesAbsent,
} from "./zod_shape.ts";

type Values = Record<string, unknown>;

/** The same schema, its refinements included, less the fields that are absent from `input` and have no default. */
export function withoutAbsentFields(schema: Zod, input: () => Values, keep?: string): Zod {
  const definition = definitionOf(schema);
  const { shape, getter, options, effect } = definition;
  const inner = (each: Zod) => withoutAbsentFields(each, input, keep);
  if (shape) {
    const isNeeded = ([name, field]: [string, Zod]) =>
      input()[name] !== undefined || name === keep || zodTakesAbsent(field);
    // Asked when the object is reached, which is after any `preprocess`.
    const fields = (): Shape => Object.fromEntries(Object.entries(zodShape(schema)!).filter(isNeeded));
    return rebuild(schema, { shape: schema._zod ? { get: fields } : { value: fields } });
  }
  if (getter) return withChanges(schema, { getter: () => inner(getter()) });
  if (options) return withChanges(schema, unionChanges(definition, input));
  if (opensWithTransform(definition)) {
    const [transform, output] = watched(definitionOf(definition.in!).transform!);
    const out = withoutAbsentFields(definition.out!, output);
    return withChanges(schema, { in: withChanges(definition.in!, { transform }), out });
  }
  if (effect?.type === "preprocess") {
    const [transform, output] = watched(effect.transform);
    return withChanges(schema, {
      effect: { ...effect, transform },
      schema: withoutAbsentFields(definition.schema!, output),
    });
  }
  const key = innerKey(definition);
  return key ? withChanges(schema, { [key]: inner(definition[key] as Zod) }) : schema;
}

/** An object whose fields are all skipped takes anything, so it must not stand in for one that was meant. */
function unionChanges({ options = [], optionsMap, discriminator }: Definition, input: () => Values): Definition {
  const inner = (each: Zod) => withoutAbsentFields(each, input, discriminator);
  if (optionsMap) return { optionsMap: new Map([...optionsMap].map(([key, option]) => [key, inner(option)])) };
  if (discriminator) return { options: options.map(inner) };
  // Asked when the union is reached, which is after any `preprocess`.
  return {
    get options() {
      return likeliestOptions(options, input()).map(inner);
    },
  };
}

/** The objects that the input has all fields of, and then those that it has the most fields of. */
function likeliestOptions(options: readonly Zod[], input: Values): Zod[] {
  const scores = options.map((option) => {
    const fields = Object.entries(zodShape(option) ?? {});
    const present = fields.filter(([name]) => input[name] !== undefined).length;
    const isWhole = fields.every(([name, field]) => input[name] !== undefined || zodTakesAbsent(field));
    return { option, present, isWhole };
  });
  const most = Math.max(...scores.map(({ present }) => present));
  const partial = scores.filter(({ isWhole, present }) => !isWhole && present === most);
  return [...scores.filter(({ isWhole }) => isWhole), ...partial].map(({ option }) => option);
}

/** A transform that notes its result, and a way to read that. */
function watched(transform: Transform): [Transform, () => Values] {
  let output: unknown;
  const note = (value: unknown) => output = value;
  return [(...args) => {
    const result = transform(...args);
    return result instanceof Promise ? result.then(note) : note(result);
  }, () => (output ?? {}) as Values];
}

function withChanges(schema: Zod, changes: Definition): Zod {
  return rebuild(schema, Object.getOwnPropertyDescriptors(changes) as PropertyDescriptorMap);
}

function rebuild(schema: Zod, changes: PropertyDescriptorMap): Zod {
  const definition = Object.defineProperties({ ...definitionOf(schema) }, changes);
  return new (schema.constructor as new (definition: Definition) => Zod)(definition);
}
