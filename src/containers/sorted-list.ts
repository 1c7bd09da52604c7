import type { Site } from "../errors.js";
import { type DECLINE, protocol } from "../protocol/symbols.js";
import { inspect } from "../values/inspect.js";
import { type Answer, itemAt, pairAt } from "./answers.js";
import {
  announce,
  Container,
  iterate,
  KEPT,
  type Kept,
  peek,
  replace,
  watch,
} from "./container.js";
import { describe, type Inspection } from "./describe.js";
import { fill, indexFor } from "./input.js";
import { Ordering } from "./ordering.js";
import { entrance } from "./sites.js";
import { SortedBlocks } from "./sorted-blocks.js";
import { endOf, positionOf, type QuantileQuestion, quantiles, rank } from "./sorted-queries.js";
import type { ByFunction, ByItem, ByList, ByProperty, Question } from "./types.js";

const NAME = "SortedList";
const ADD = /* @__PURE__ */ entrance("SortedList.add");

/**
 * A list that stays sorted by `key` and `compare`, oldest first among equal keys. Asked with the
 * same `key` and `compare`, `min`, `max`, `minmax`, `argmin`, `argmax`, `sorted`, `nsmallest` and
 * `nlargest` cost O(log n + result), and a quantile O(log n). An item's key must not change while it
 * is held.
 *
 * @throws TypeError for a bad option, and for an item that `add` refuses.
 * @example
 * const list = new SortedList([5, 1, 9]);
 * list.at(1); // 5
 * nlargest(2, list); // [9, 5]
 */
export class SortedList<T, K = unknown> extends Container implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = [
    "key",
    "key:list",
    "compare",
    "last",
    "reverse",
    "missing",
    "missing:place",
    "quantile:method",
    "median:method",
  ];

  /** @internal */
  declare readonly [KEPT]: () => Kept<SortedBlocks<T>>;

  constructor(items?: Iterable<T>, options?: ByItem<T>);
  constructor(items: Iterable<T> | undefined, options: ByFunction<T, K>);
  constructor(items: Iterable<T> | undefined, options: NoInfer<ByProperty<T> | ByList<T>>);
  constructor(items?: Iterable<T>, options?: unknown) {
    super(new SortedBlocks<T>(new Ordering({ name: NAME }, options)));
    fill(NAME, items, (item, site) => add(peek(this), item, site));
  }

  /** How many items it holds. */
  get size(): number {
    return watch(this).size;
  }

  /**
   * Adds an item after those with an equal key, in amortised O(log n), and returns the list.
   *
   * @throws TypeError for a key that is missing, NaN or of another kind. The list stays as it was.
   * @example
   * [...new SortedList([5, 1]).add(3)]; // [1, 3, 5]
   */
  add(item: T): this {
    add(peek(this), item, ADD);
    announce(this);
    return this;
  }

  /**
   * Removes the oldest copy of this very item in amortised O(log n), and says if there was one.
   *
   * @throws TypeError for an item that is not held, and cannot be compared with those that are.
   * @example
   * new SortedList([5, 1]).delete(5); // true
   */
  delete(item: T): boolean {
    const rows = peek(this);
    const position = positionOf(this, rows, item, "SortedList.delete");
    if (position < 0) return false;
    rows.remove(position);
    announce(this);
    return true;
  }

  /**
   * Whether it holds this very item, not just one with an equal key, in amortised O(log n).
   *
   * @throws TypeError for an item that is not held, and cannot be compared with those that are.
   * @example
   * new SortedList(["ab"], { key: "length" }).has("cd"); // false
   */
  has(item: T): boolean {
    return positionOf(this, watch(this), item, "SortedList.has") >= 0;
  }

  /**
   * The first position of this very item, or -1, in amortised O(log n).
   *
   * @throws TypeError for an item that is not held, and cannot be compared with those that are.
   * @example
   * new SortedList([5, 1, 9]).indexOf(9); // 2
   */
  indexOf(item: T): number {
    return positionOf(this, watch(this), item, "SortedList.indexOf");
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
    const rows = watch(this);
    const index = indexFor(position, rows.size, { name: "SortedList.at" });
    return index === undefined ? undefined : rows.get(index);
  }

  /** Removes every item, in O(1). */
  clear(): void {
    replace(this, new SortedBlocks<T>(peek(this).ordering));
  }

  /** Yields the items in order. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<T> {
    const rows = watch(this);
    return iterate(NAME, this, rows.size, rows.reader("items", 0));
  }

  [protocol.min](question: Question): Answer<T> {
    const rows = watch(this);
    return itemAt(rows, endOf(rows, -1, question));
  }

  [protocol.max](question: Question): Answer<T> {
    const rows = watch(this);
    return itemAt(rows, endOf(rows, 1, question));
  }

  [protocol.minmax](question: Question): Answer<[T, T]> {
    const rows = watch(this);
    return pairAt(rows, endOf(rows, -1, question), endOf(rows, 1, question));
  }

  [protocol.argmin](question: Question): Answer<number> {
    return endOf(watch(this), -1, question);
  }

  [protocol.argmax](question: Question): Answer<number> {
    return endOf(watch(this), 1, question);
  }

  [protocol.sorted](question: Question): T[] | typeof DECLINE {
    return rank(watch(this), "sorted", question.reverse ? 1 : -1, Infinity, question);
  }

  [protocol.nsmallest](n: number, question: Question): T[] | typeof DECLINE {
    return rank(watch(this), "nsmallest", -1, n, question);
  }

  [protocol.nlargest](n: number, question: Question): T[] | typeof DECLINE {
    return rank(watch(this), "nlargest", 1, n, question);
  }

  [protocol.quantile](ps: readonly number[], question: QuantileQuestion): Answer<unknown[]> {
    return quantiles(watch(this), ps, question);
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }
}

function add<T>(rows: SortedBlocks<T>, item: T, site: Site): void {
  rows.add(item, rows.ordering.sortKeyOf(item, rows.size === 0, site), site);
}
