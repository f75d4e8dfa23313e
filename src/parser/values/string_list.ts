/**
 * An immutable list of strings, which a {@link Value} of kind `"stringList"` holds. `push` and `pop` work at the front
 * of the list. They take constant time, and the new list shares its other items with the old one.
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
  /** The empty list. */
  static readonly empty: StringList = new StringList(undefined, undefined);

  /** The number of strings in the list. */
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

  /** Creates a list that has `strings` in the same order. */
  static from(strings: Iterable<string>): StringList {
    return [...strings].reduceRight((list, string) => list.push(string), StringList.empty);
  }

  /** Returns a list that has `string` in front of this list's strings. */
  push(string: string): StringList {
    return new StringList(string, this);
  }

  /** Returns this list without its first string. For the empty list, it returns the empty list. */
  pop(): StringList {
    return this.tail ?? this;
  }

  /** Returns the first string, or `undefined` if the list is empty. */
  peek(): string | undefined {
    return this.head;
  }

  /** Returns whether both lists have the same strings in the same order. */
  equals(other: StringList): boolean {
    const others = [...other];
    return this.size === other.size && [...this].every((string, index) => string === others[index]);
  }

  /** Iterates from the first string to the last. */
  *[Symbol.iterator](): Generator<string, void, undefined> {
    for (let { head, tail } = this; tail; { head, tail } = tail) yield head!;
  }

  /** Returns the strings as an array, for `JSON.stringify`. */
  toJSON(): string[] {
    return [...this];
  }
}
