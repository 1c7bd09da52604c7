/** Yields `read(0)` to `read(count - 1)`. Unlike a generator, it can be inlined into a loop. */
export class Cursor<T> implements IterableIterator<T> {
  declare next: () => IteratorResult<T, undefined>;

  constructor(read: (position: number) => T, count: number) {
    let position = 0;
    // It needs no `this`, so it works through a Proxy.
    const next = (): IteratorResult<T, undefined> =>
      position < count
        ? { done: false, value: read(position++) }
        : { done: true, value: undefined };
    Object.defineProperty(this, "next", { value: next, writable: true, configurable: true });
  }

  [Symbol.iterator](): this {
    return this;
  }
}
