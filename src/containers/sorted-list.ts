import { checkCollected, type Site } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { inspect } from "../values/inspect.js";
import { type Answer, type End, itemAt, pairAt } from "./answers.js";
import { Changes } from "./changes.js";
import { describe, type Inspection } from "./describe.js";
import { fill, indexFor } from "./input.js";
import { Ordering } from "./ordering.js";
import { SortedBlocks } from "./sorted-blocks.js";
import type { ByFunction, ByItem, ByProperty, Question } from "./types.js";

const NAME = "SortedList";
const ADD: Site = { name: "SortedList.add" };

/**
 * A list that stays sorted by `key` and `compare`, oldest first among equal keys. Asked with the
 * same `key` and `compare`, `min`, `max`, `minmax`, `argmin`, `argmax`, `sorted`, `nsmallest` and
 * `nlargest` cost O(log n + result). An item's key must not change while it is held.
 *
 * @throws TypeError for a bad option, and for an item that `add` refuses.
 * @example
 * const list = new SortedList([5, 1, 9]);
 * list.at(1); // 5
 * nlargest(2, list); // [9, 5]
 */
export class SortedList<T, K = unknown> implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = [
    "key",
    "compare",
    "last",
    "reverse",
    "missing",
  ];

  readonly #ordering: Ordering;
  readonly #changes = new Changes();
  #rows: SortedBlocks<T>;

  constructor(items?: Iterable<T>, options?: ByItem<T>);
  constructor(items: Iterable<T> | undefined, options: ByFunction<T, K>);
  constructor(items: Iterable<T> | undefined, options: NoInfer<ByProperty<T>>);
  constructor(items?: Iterable<T>, options?: unknown) {
    this.#ordering = new Ordering({ name: NAME }, options);
    this.#rows = new SortedBlocks(this.#ordering);
    fill(NAME, items, (item, site) => this.#add(item, site));
  }

  /** How many items it holds. */
  get size(): number {
    return this.#rows.size;
  }

  /**
   * Adds an item after those with an equal key, in amortised O(log n), and returns the list.
   *
   * @throws TypeError for a key that is missing, NaN or of another kind. The list stays as it was.
   * @example
   * [...new SortedList([5, 1]).add(3)]; // [1, 3, 5]
   */
  add(item: T): this {
    this.#add(item, ADD);
    return this;
  }

  /**
   * Removes the oldest copy of this very item in amortised O(log n), and says if there was one.
   *
   * @throws TypeError for a key that cannot be compared with those in the list.
   * @example
   * new SortedList([5, 1]).delete(5); // true
   */
  delete(item: T): boolean {
    const position = this.#indexOf(item, { name: "SortedList.delete" });
    if (position < 0) return false;
    this.#rows.remove(position);
    this.#changes.count++;
    return true;
  }

  /**
   * Whether it holds this very item, not just one with an equal key, in amortised O(log n).
   *
   * @throws TypeError for a key that cannot be compared with those in the list.
   * @example
   * new SortedList(["ab"], { key: "length" }).has("cd"); // false
   */
  has(item: T): boolean {
    return this.#indexOf(item, { name: "SortedList.has" }) >= 0;
  }

  /**
   * The first position of this very item, or -1, in amortised O(log n).
   *
   * @throws TypeError for a key that cannot be compared with those in the list.
   * @example
   * new SortedList([5, 1, 9]).indexOf(9); // 2
   */
  indexOf(item: T): number {
    return this.#indexOf(item, { name: "SortedList.indexOf" });
  }

  /**
   * The item at a position in amortised O(log n), or `undefined`. A negative position counts from
   * the end.
   *
   * @throws RangeError for a number that is no integer; TypeError for anything else.
   * @example
   * new SortedList([5, 1, 9]).at(-1); // 9
   */
  at(position: number): T | undefined {
    const index = indexFor(position, this.size, { name: "SortedList.at" });
    return index === undefined ? undefined : this.#rows.get(index);
  }

  /** Removes every item, in O(1). */
  clear(): void {
    this.#rows = new SortedBlocks(this.#ordering);
    this.#changes.count++;
  }

  /** Yields the items in order. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#changes.iterate(NAME, this.size, this.#rows.reader("items", 0));
  }

  [protocol.min](question: Question): Answer<T> {
    return itemAt(this.#rows, this.#find(-1, question));
  }

  [protocol.max](question: Question): Answer<T> {
    return itemAt(this.#rows, this.#find(1, question));
  }

  [protocol.minmax](question: Question): Answer<[T, T]> {
    return pairAt(this.#rows, this.#find(-1, question), this.#find(1, question));
  }

  [protocol.argmin](question: Question): Answer<number> {
    return this.#find(-1, question);
  }

  [protocol.argmax](question: Question): Answer<number> {
    return this.#find(1, question);
  }

  [protocol.sorted](question: Question): T[] | typeof DECLINE {
    return this.#rank("sorted", question.reverse ? 1 : -1, Infinity, question);
  }

  [protocol.nsmallest](n: number, question: Question): T[] | typeof DECLINE {
    return this.#rank("nsmallest", -1, n, question);
  }

  [protocol.nlargest](n: number, question: Question): T[] | typeof DECLINE {
    return this.#rank("nlargest", 1, n, question);
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }

  #add(item: T, site: Site): void {
    this.#rows.add(item, this.#ordering.sortKeyOf(item, this.size === 0, site), site);
    this.#changes.count++;
  }

  #indexOf(item: T, site: Site): number {
    const key = this.#ordering.keyOf(item, site);
    return this.#ordering.isPlaceless(key, site) ? -1 : this.#rows.find(item, key, site);
  }

  /** The position of the first or last of the items at one end. */
  #find(end: End, question: Question): Answer<number> {
    if (!this.#ordering.answers(question)) return DECLINE;
    if (this.size === 0) return undefined;
    if (end < 0) return question.last ? this.#tieBound(0, true) - 1 : 0;
    return question.last ? this.size - 1 : this.#tieBound(this.size - 1, false);
  }

  /** The `n` items nearest to one end, from that end inwards. Ties stay oldest first. */
  #rank(name: string, end: End, n: number, question: Question): T[] | typeof DECLINE {
    if (!this.#ordering.answers(question)) return DECLINE;
    const count = Math.min(n, this.size);
    checkCollected(name, count);
    if (count <= 0) return [];
    if (end < 0) return this.#slice(0, count);
    // The cut may fall among equal keys, and then it is the oldest of them that get in.
    const cut = this.size - count;
    const above = this.#tieBound(cut, true);
    return this.#descending(above).concat(this.#slice(this.#tieBound(cut, false), above - cut));
  }

  /** The items from `start` on, greatest first. */
  #descending(start: number): T[] {
    const items = this.#slice(start, this.size - start);
    const keys = Array.from(items, this.#rows.reader("keys", start));
    const ranked: T[] = [];
    const site = { name: NAME };
    for (let stop = items.length, run = stop - 1; run >= 0; run--) {
      if (run > 0 && this.#ordering.compare(keys[run - 1], keys[run], site) === 0) continue;
      for (let i = run; i < stop; i++) ranked.push(items[i]);
      stop = run;
    }
    return ranked;
  }

  #slice(start: number, length: number): T[] {
    return Array.from({ length }, this.#rows.reader("items", start));
  }

  /** Where the run of equal keys around a position starts, or with `after` where it stops. */
  #tieBound(position: number, after: boolean): number {
    return this.#rows.bound(this.#rows.keyAt(position), after, { name: NAME });
  }
}
