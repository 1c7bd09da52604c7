interface Copy {
  readonly serial: number;
  /** The next newer copy of the item. The newest points back at the oldest. */
  next: Copy;
}

/** A `Map` takes -0 for 0, but a `key` function need not. */
const MINUS_ZERO: unique symbol = /* @__PURE__ */ Symbol("-0");

/** Numbers items as they arrive, and tells the number of an item's oldest copy. All in O(1). */
export class Arrivals {
  readonly #newest = new Map<unknown, Copy>();
  #count = 0;

  /** Returns the new copy's serial. */
  add(item: unknown): number {
    const previous = this.#newest.get(identityOf(item));
    // The next line completes it.
    const copy = { serial: this.#count++, next: previous?.next } as Copy;
    (previous ?? copy).next = copy;
    this.#newest.set(identityOf(item), copy);
    return copy.serial;
  }

  oldest(item: unknown): number | undefined {
    return this.#newest.get(identityOf(item))?.next.serial;
  }

  removeOldest(item: unknown): void {
    const newest = this.#newest.get(identityOf(item));
    if (newest && newest.next !== newest) newest.next = newest.next.next;
    else this.#newest.delete(identityOf(item));
  }
}

function identityOf(item: unknown): unknown {
  return Object.is(item, -0) ? MINUS_ZERO : item;
}
