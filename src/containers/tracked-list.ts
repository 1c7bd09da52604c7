import type { Site } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { inspect } from "../values/inspect.js";
import { type Answer, itemAt, pairAt } from "./answers.js";
import { Changes } from "./changes.js";
import { Column } from "./column.js";
import { describe, type Inspection } from "./describe.js";
import { fill, indexFor, refuseMore } from "./input.js";
import { Ordering } from "./ordering.js";
import { Records } from "./records.js";
import { Rows } from "./rows.js";
import type { ByFunction, ByItem, ByProperty, Question } from "./types.js";

const NAME = "TrackedList";
const PUSH: Site = { name: "TrackedList.push" };
const AT: Site = { name: "TrackedList.at" };

/**
 * A list in order of arrival that keeps track of its extremes by `key` and `compare`. Asked with
 * the same `key` and `compare`, `min`, `max`, `minmax`, `argmin` and `argmax` cost O(1). It takes
 * NaN, which wins as it does in an array. An item's key must not change while it is held.
 *
 * @throws TypeError for a bad option, and for an item that `push` refuses.
 * @example
 * const list = new TrackedList([5, 1, 9]);
 * list.pop(); // 9
 * argmax(list); // 0
 */
export class TrackedList<T, K = unknown> implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = ["key", "compare", "last", "missing"];

  readonly #ordering: Ordering;
  readonly #changes = new Changes();
  #rows: Rows<T>;
  #lows = new Records();
  #highs = new Records();
  /** The positions of NaN and its like. */
  #unordered = new Column<number>(Uint32Array);

  constructor(items?: Iterable<T>, options?: ByItem<T>);
  constructor(items: Iterable<T> | undefined, options: ByFunction<T, K>);
  constructor(items: Iterable<T> | undefined, options: NoInfer<ByProperty<T>>);
  constructor(items?: Iterable<T>, options?: unknown) {
    this.#ordering = new Ordering({ name: NAME }, options);
    this.#rows = new Rows(this.#ordering.keyed);
    fill(NAME, items, (item, site) => this.#push(item, site));
  }

  /** How many items it holds. */
  get size(): number {
    return this.#rows.length;
  }

  /**
   * Appends one item in amortised O(1), and returns the new size.
   *
   * @throws TypeError for a key that is null, undefined or of another kind. The list stays as it was.
   * @example
   * new TrackedList([5]).push(1); // 2
   */
  push(item: T, ...more: never[]): number {
    refuseMore(more.length, PUSH);
    this.#push(item, PUSH);
    return this.size;
  }

  /**
   * Removes and returns the newest item in amortised O(1), or `undefined` if there is none.
   *
   * @example
   * new TrackedList([5, 1]).pop(); // 1
   */
  pop(): T | undefined {
    const position = this.size - 1;
    if (position < 0) return undefined;
    const item = this.#rows.items.get(position);
    this.#rows.pop();
    this.#lows.pop(position);
    this.#highs.pop(position);
    if (this.#unordered.last() === position) this.#unordered.pop();
    this.#changes.count++;
    return item;
  }

  /**
   * The item at a position in O(1), or `undefined`. A negative position counts from the end.
   *
   * @throws RangeError for a number that is no integer; TypeError for anything else.
   * @example
   * new TrackedList([5, 1]).at(-1); // 1
   */
  at(position: number): T | undefined {
    const index = indexFor(position, this.size, AT);
    return index === undefined ? undefined : this.#rows.items.get(index);
  }

  /** Removes every item, in O(1). */
  clear(): void {
    this.#rows = new Rows(this.#ordering.keyed);
    this.#lows = new Records();
    this.#highs = new Records();
    this.#unordered = new Column(Uint32Array);
    this.#changes.count++;
  }

  /** Yields the items, oldest first. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#changes.iterate(NAME, this.size, (index) => this.#rows.items.get(index));
  }

  [protocol.min](question: Question): Answer<T> {
    return itemAt(this.#rows.items, this.#find(this.#lows, question));
  }

  [protocol.max](question: Question): Answer<T> {
    return itemAt(this.#rows.items, this.#find(this.#highs, question));
  }

  [protocol.minmax](question: Question): Answer<[T, T]> {
    const low = this.#find(this.#lows, question);
    return pairAt(this.#rows.items, low, this.#find(this.#highs, question));
  }

  [protocol.argmin](question: Question): Answer<number> {
    return this.#find(this.#lows, question);
  }

  [protocol.argmax](question: Question): Answer<number> {
    return this.#find(this.#highs, question);
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }

  #push(item: T, site: Site): void {
    const ordering = this.#ordering;
    const key = ordering.keyOf(item, site);
    const position = this.size;
    if (ordering.isUnordered(key, site)) this.#unordered.push(position);
    else {
      const { keys } = this.#rows;
      const low = this.#lows.holder();
      const high = this.#highs.holder();
      ordering.admit(key, low === undefined, site);
      const below = low === undefined ? 1 : -ordering.compare(key, keys.get(low), site);
      const above = high === undefined ? 1 : ordering.compare(key, keys.get(high), site);
      this.#lows.push(position, below);
      this.#highs.push(position, above);
    }
    this.#rows.push(item, key);
    this.#changes.count++;
  }

  #find(records: Records, question: Question): Answer<number> {
    if (!this.#ordering.answers(question)) return DECLINE;
    const { last, missing } = question;
    const unordered = this.#unordered;
    if (unordered.length === 0 || missing === "skip") return records.holder(last);
    // The scan words the error, with the item's position.
    if (missing === "throw") return DECLINE;
    return last ? unordered.last() : unordered.get(0);
  }
}
