/** Yields `read(0)` to `read(count - 1)`. Unlike a generator, it can be inlined into a loop. */
export class Cursor<T> implements IterableIterator<T> {
  readonly #read: (position: number) => T;
  readonly #count: number;
  #position = 0;

  constructor(read: (position: number) => T, count: number) {
    this.#read = read;
    this.#count = count;
  }

  next(): IteratorResult<T, undefined> {
    if (this.#position >= this.#count) return { done: true, value: undefined };
    return { done: false, value: this.#read(this.#position++) };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
