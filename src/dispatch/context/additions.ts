// How what middleware gives to `next` gets into the context.
import type { BaseContext } from "../api/context.ts";

const STREAMS: readonly PropertyKey[] = ["stdin", "stdout", "stderr"];

/** Gives the context for the inner layers. A replaced stream is seen only by them; all else is shared with the outer ones. */
export function addTo(context: BaseContext, added: object): BaseContext {
  if (added === context) return context;
  const streams = {};
  const holderOf = (key: PropertyKey) => Object.hasOwn(streams, key) ? streams : context;
  for (const [key, property] of propertiesOf(added)) {
    // Defined, not assigned, so that `signal` can be replaced too, and a getter is not run.
    Object.defineProperty(STREAMS.includes(key) ? streams : context, key, property);
  }
  if (!Reflect.ownKeys(streams).length) return context;
  return new Proxy(context, {
    get: (_, key) => Reflect.get(holderOf(key), key),
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
    defineProperty: (_, key, property) => Reflect.defineProperty(holderOf(key), key, property),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(holderOf(key), key),
  });
}

/** The properties of `added` and of its class, in a form that a later layer can replace. */
function propertiesOf(added: object): Map<PropertyKey, PropertyDescriptor> {
  const properties = new Map<PropertyKey, PropertyDescriptor>();
  const parent = Object.getPrototypeOf(added);
  // The last prototype of a chain holds only what every object has.
  const isInstance = parent && Object.getPrototypeOf(parent);
  for (
    let source = added;
    source === added || source && Object.getPrototypeOf(source);
    source = Object.getPrototypeOf(source)
  ) {
    for (const key of Reflect.ownKeys(source)) {
      if (properties.has(key) || source !== added && key === "constructor") continue;
      const own = Object.getOwnPropertyDescriptor(source, key)!;
      const property = isInstance
        ? forward(added, key, own, source !== added)
        : "value" in own
        ? { ...own, writable: true }
        : own;
      properties.set(key, { ...property, configurable: true });
    }
  }
  return properties;
}

/** An instance keeps its own state, as its methods may change that or use private fields. */
function forward(
  instance: object,
  key: PropertyKey,
  { value }: PropertyDescriptor,
  isInherited: boolean,
): PropertyDescriptor {
  if (isInherited && typeof value === "function") {
    return { value: value.bind(instance), writable: true, enumerable: true };
  }
  return {
    get: () => Reflect.get(instance, key),
    set(value) {
      if (!Reflect.set(instance, key, value)) Object.defineProperty(this, key, { value, writable: true });
    },
    enumerable: true,
  };
}
