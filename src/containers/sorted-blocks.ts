import type { Site } from "../errors.js";
import { Arrivals } from "./arrivals.js";
import { Column } from "./column.js";
import type { Ordering } from "./ordering.js";
import { PrefixSums } from "./prefix-sums.js";
import { Rows } from "./rows.js";

/** The most rows in a block. One that falls below a quarter of this joins its neighbour. */
const BLOCK_SIZE = 512;

/**
 * Rows in order of their keys, oldest first among equals, cut into short blocks. A search goes
 * through the blocks' last keys and then through one block. Each update makes all its comparisons
 * before it moves anything, so one that throws does no harm.
 */
export class SortedBlocks<T> {
  size = 0;
  /** How many of the keys are numbers or booleans, and how many are bigints. */
  numbers = 0;
  bigints = 0;
  /** Never empty. Only a sole block may hold no row. */
  readonly #blocks: Rows<T>[];
  /** The last key of each block but the last. */
  readonly #lastKeys = new Column<unknown>();
  readonly ordering: Ordering;
  readonly #blockSize: number;
  /** Dropped when blocks split or join, and built again when a position is needed. */
  #sums: PrefixSums | undefined;
  /** Tells rows with equal keys apart. Built once a search for an item meets a long run of them. */
  #ties: { readonly arrivals: Arrivals; readonly serials: Column<number>[] } | undefined;

  constructor(ordering: Ordering, blockSize: number = BLOCK_SIZE) {
    this.ordering = ordering;
    this.#blockSize = blockSize;
    this.#blocks = [new Rows(ordering.keyed)];
  }

  get(position: number): T {
    const [block, offset] = this.#index().locate(position);
    return this.#blocks[block].items.get(offset);
  }

  keyAt(position: number): unknown {
    const [block, offset] = this.#index().locate(position);
    return this.#blocks[block].keys.get(offset);
  }

  /** A function that gives the item or key at `position`, then the next, each in O(1). */
  reader<Name extends "items" | "keys">(name: Name, position: number): () => Cell<T, Name> {
    let [block, offset] = this.#index().locate(position);
    return () => {
      if (offset === this.#blocks[block].length) [block, offset] = [block + 1, 0];
      return this.#blocks[block][name].get(offset++) as Cell<T, Name>;
    };
  }

  /** The position of the first row with this key, or with `after` of the first row past them. */
  bound(key: unknown, after: boolean, site: Site): number {
    const block = this.#search(this.#lastKeys, key, after, site);
    return this.#index().before(block) + this.#search(this.#blocks[block].keys, key, after, site);
  }

  /** The position of the oldest copy of an item with this key, or -1. */
  find(item: T, key: unknown, site: Site): number {
    const start = this.bound(key, false, site);
    if (start === this.size) return -1;
    if (this.#ties) return this.#findBySerial(item, start, this.bound(key, true, site));
    const nextItem = this.reader("items", start);
    if (isSame(nextItem(), item)) return start;
    const stop = this.bound(key, true, site);
    if (stop - start > this.#blockSize) return this.#findBySerial(item, start, stop);
    for (let position = start + 1; position < stop; position++) {
      if (isSame(nextItem(), item)) return position;
    }
    return -1;
  }

  add(item: T, key: unknown, site: Site): void {
    const block = this.#search(this.#lastKeys, key, true, site);
    const rows = this.#blocks[block];
    // Only in the last block can this be the end, so no last key changes.
    const offset = this.#search(rows.keys, key, true, site);
    rows.insert(offset, item, key);
    this.#ties?.serials[block].insert(offset, this.#ties.arrivals.add(item));
    this.#sums?.add(block, 1);
    this.#tally(key, 1);
    if (rows.length > this.#blockSize) this.#split(block);
  }

  /** Removes the row at a position that `find` gave. */
  remove(position: number): void {
    const [block, offset] = this.#index().locate(position);
    const rows = this.#blocks[block];
    this.#ties?.arrivals.removeOldest(rows.items.get(offset));
    this.#ties?.serials[block].remove(offset);
    this.#tally(rows.keys.get(offset), -1);
    rows.remove(offset);
    this.#sums?.add(block, -1);
    if (block < this.#lastKeys.length) this.#lastKeys.set(block, rows.keys.last());
    if (rows.length < this.#blockSize / 4 && this.#blocks.length > 1) {
      this.#join(Math.min(block, this.#blocks.length - 2));
    }
  }

  #tally(key: unknown, change: 1 | -1): void {
    this.size += change;
    if (typeof key === "number" || typeof key === "boolean") this.numbers += change;
    else if (typeof key === "bigint") this.bigints += change;
  }

  #index(): PrefixSums {
    this.#sums ??= new PrefixSums(this.#blocks);
    return this.#sums;
  }

  /** How many of the keys are below `key`, or with `after` not above it. */
  #search(keys: Column<unknown>, key: unknown, after: boolean, site: Site): number {
    const { ordering } = this;
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const held = keys.get(middle);
      if (after ? !ordering.precedes(key, held, site) : ordering.precedes(held, key, site)) {
        low = middle + 1;
      } else high = middle;
    }
    return low;
  }

  #split(block: number): void {
    const rows = this.#blocks[block];
    const half = rows.length >> 1;
    this.#blocks.splice(block + 1, 0, new Rows(this.ordering.keyed));
    rows.moveTail(half, this.#blocks[block + 1]);
    const serials = this.#ties?.serials;
    serials?.splice(block + 1, 0, new Column());
    serials?.[block].moveTail(half, serials[block + 1]);
    this.#lastKeys.insert(block, rows.keys.last());
    this.#sums = undefined;
  }

  /** Joins a block with the next. */
  #join(block: number): void {
    const rows = this.#blocks[block];
    this.#blocks.splice(block + 1, 1)[0].moveTail(0, rows);
    const serials = this.#ties?.serials;
    serials?.splice(block + 1, 1)[0].moveTail(0, serials[block]);
    this.#lastKeys.remove(block);
    this.#sums = undefined;
    if (rows.length > this.#blockSize) this.#split(block);
  }

  /** Finds an item among rows with equal keys, whose serials ascend. */
  #findBySerial(item: T, start: number, stop: number): number {
    this.#ties ??= this.#numberRows();
    const { arrivals, serials } = this.#ties;
    const serialAt = (position: number): number => {
      const [block, offset] = this.#index().locate(position);
      return serials[block].get(offset);
    };
    let found = stop;
    for (const twin of item === 0 ? [0, -0] : [item]) {
      const serial = arrivals.oldest(twin);
      if (serial === undefined) continue;
      let low = start;
      for (let high = found; low < high; ) {
        const middle = (low + high) >> 1;
        if (serialAt(middle) < serial) low = middle + 1;
        else high = middle;
      }
      if (low < found && serialAt(low) === serial) found = low;
    }
    return found < stop ? found : -1;
  }

  #numberRows(): { arrivals: Arrivals; serials: Column<number>[] } {
    const arrivals = new Arrivals();
    const serials = this.#blocks.map(({ items }) => {
      const column = new Column<number>();
      for (let i = 0; i < items.length; i++) column.push(arrivals.add(items.get(i)));
      return column;
    });
    return { arrivals, serials };
  }
}

type Cell<T, Name> = Name extends "items" ? T : unknown;

/** The equality of `Set` and of `Array.prototype.includes`. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
