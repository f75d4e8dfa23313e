/**
 * An immutable list of strings. `push` and `pop` work at the front, in constant time, and share the rest.
 *
 * @example
 * ```ts
 * import { StringList } from "docroute/values";
 *
 * const list = StringList.from(["b", "c"]).push("a");
 * console.log([...list], list.peek(), list.pop().size); // ["a", "b", "c"] a 2
 * ```
 */
export class StringList implements Iterable<string> {
  /** The list with nothing in it. */
  static readonly empty: StringList = new StringList(undefined, undefined);

  /** How many strings it has. */
  readonly size: number;
  // Not `#private`, so that a deep comparison in a test sees the contents.
  private readonly head: string | undefined;
  private readonly tail: StringList | undefined;

  private constructor(head: string | undefined, tail: StringList | undefined) {
    this.size = tail ? tail.size + 1 : 0;
    this.head = head;
    this.tail = tail;
    Object.freeze(this);
  }

  /** A list that iterates in the order of `strings`. */
  static from(strings: Iterable<string>): StringList {
    return [...strings].reduceRight((list, string) => list.push(string), StringList.empty);
  }

  /** This list with `string` in front. */
  push(string: string): StringList {
    return new StringList(string, this);
  }

  /** This list without its first string. The empty list stays empty. */
  pop(): StringList {
    return this.tail ?? this;
  }

  /** The first string, if there is one. */
  peek(): string | undefined {
    return this.head;
  }

  /** Whether both have the same strings in the same order. */
  equals(other: StringList): boolean {
    const others = [...other];
    return this.size === other.size && [...this].every((string, index) => string === others[index]);
  }

  /** From the first string to the last. */
  *[Symbol.iterator](): Generator<string, void, undefined> {
    for (let { head, tail } = this; tail; { head, tail } = tail) yield head!;
  }

  /** An array, for `JSON.stringify`. */
  toJSON(): string[] {
    return [...this];
  }
}
