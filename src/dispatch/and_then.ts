export type Awaitable<Value> = Value | PromiseLike<Value>;

/** `then` for a value that may be at hand already. An `async` function takes three times as long to compile. */
export function andThen<Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
  recover?: (thrown: unknown) => Awaitable<Result>,
): Awaitable<Result> {
  const isPending = typeof (value as Partial<PromiseLike<Value>> | undefined)?.then === "function";
  return isPending ? Promise.resolve(value as PromiseLike<Value>).then(next, recover) : next(value as Value);
}
