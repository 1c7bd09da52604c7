import { fail } from "../errors.js";

/** Counts a container's changes, so that an iterator can tell that it has lost its place. */
export class Changes {
  count = 0;

  /** Yields `read(0)` to `read(size - 1)`, and throws a `TypeError` after a change. */
  iterate<T>(name: string, size: number, read: (index: number) => T): IterableIterator<T> {
    const expected = this.count;
    let index = 0;
    return Object.assign(Object.create(iteratorPrototype()), {
      next: (): IteratorResult<T> => {
        if (index <= size && this.count !== expected) {
          fail({ name }, "changed while it was iterated", "iterate over a copy, [...container]");
        }
        return index++ < size
          ? { value: read(index - 1), done: false }
          : { value: undefined, done: true };
      },
    });
  }
}

/** It makes an iterator iterable, and has `map`, `take` and the rest where the engine does. */
function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
}
