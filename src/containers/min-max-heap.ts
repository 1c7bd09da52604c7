import type { Site } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { inspect } from "../values/inspect.js";
import { type Answer, type End, itemAt, pairAt } from "./answers.js";
import { Changes } from "./changes.js";
import { describe, type Inspection } from "./describe.js";
import { fill, refuseMore } from "./input.js";
import { IntervalHeap } from "./interval-heap.js";
import { Ordering } from "./ordering.js";
import type { ByFunction, ByItem, ByProperty, Question } from "./types.js";

const NAME = "MinMaxHeap";
const PUSH: Site = { name: "MinMaxHeap.push" };
const POP_MIN: Site = { name: "MinMaxHeap.popMin" };
const POP_MAX: Site = { name: "MinMaxHeap.popMax" };

/** The slots of the root and its two children. */
const TOP_SLOTS = 6;

/**
 * A priority queue with two ends, ordered by `key` and `compare`. Asked with the same `key` and
 * `compare`, `min`, `max` and `minmax` cost O(1). An item's key must not change while it is held.
 *
 * @throws TypeError for a bad option, and for an item that `push` refuses.
 * @example
 * const heap = new MinMaxHeap([5, 1, 9]);
 * heap.popMax(); // 9
 * minmax(heap); // [1, 5]
 */
export class MinMaxHeap<T, K = unknown> implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = ["key", "compare", "last", "missing"];

  readonly #ordering: Ordering;
  readonly #changes = new Changes();
  #heap: IntervalHeap<T>;

  constructor(items?: Iterable<T>, options?: ByItem<T>);
  constructor(items: Iterable<T> | undefined, options: ByFunction<T, K>);
  constructor(items: Iterable<T> | undefined, options: NoInfer<ByProperty<T>>);
  constructor(items?: Iterable<T>, options?: unknown) {
    this.#ordering = new Ordering({ name: NAME }, options);
    this.#heap = new IntervalHeap(this.#ordering);
    fill(NAME, items, (item, site) => this.#push(item, site));
  }

  /** How many items it holds. */
  get size(): number {
    return this.#heap.rows.length;
  }

  /**
   * Adds one item in O(log n), and returns the new size.
   *
   * @throws TypeError for a key that is missing, NaN or of another kind. The heap stays as it was.
   * @example
   * new MinMaxHeap([5]).push(1); // 2
   */
  push(item: T, ...more: never[]): number {
    refuseMore(more.length, PUSH);
    this.#push(item, PUSH);
    return this.size;
  }

  /**
   * Removes and returns a least item in O(log n), or `undefined` if there is none.
   *
   * @throws What a comparison throws. The heap stays as it was.
   * @example
   * new MinMaxHeap([5, 1, 9]).popMin(); // 1
   */
  popMin(): T | undefined {
    return this.#pop(-1, POP_MIN);
  }

  /**
   * Removes and returns a greatest item in O(log n), or `undefined` if there is none.
   *
   * @throws What a comparison throws. The heap stays as it was.
   * @example
   * new MinMaxHeap([5, 1, 9]).popMax(); // 9
   */
  popMax(): T | undefined {
    return this.#pop(1, POP_MAX);
  }

  /** Removes every item, in O(1). */
  clear(): void {
    this.#heap = new IntervalHeap(this.#ordering);
    this.#changes.count++;
  }

  /** Yields the items in no promised order. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<T> {
    const { size } = this;
    const read = (index: number): T => this.#heap.rows.items.get(slotAt(index, size));
    return this.#changes.iterate(NAME, size, read);
  }

  [protocol.min](question: Question): Answer<T> {
    return itemAt(this.#heap.rows.items, this.#find(-1, question));
  }

  [protocol.max](question: Question): Answer<T> {
    return itemAt(this.#heap.rows.items, this.#find(1, question));
  }

  [protocol.minmax](question: Question): Answer<[T, T]> {
    return pairAt(this.#heap.rows.items, this.#find(-1, question), this.#find(1, question));
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }

  #push(item: T, site: Site): void {
    this.#heap.push(item, this.#ordering.sortKeyOf(item, this.size === 0, site), site);
    this.#changes.count++;
  }

  #pop(end: End, site: Site): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.#heap.pop(end, site);
    this.#changes.count++;
    return item;
  }

  /**
   * The slot that a scan would choose. The root comes first, so it holds the first of any ties.
   * Its children come last, and a deeper item can tie with the root only if one of them does.
   */
  #find(end: End, question: Question): Answer<number> {
    if (!this.#ordering.answers(question)) return DECLINE;
    if (this.size === 0) return undefined;
    const { keys } = this.#heap.rows;
    const count = Math.min(this.size, question.last ? TOP_SLOTS : 2);
    let best = 0;
    for (let index = 1; index < count; index++) {
      const slot = slotAt(index, count);
      const lead = this.#ordering.compare(keys.get(slot), keys.get(best), { name: NAME }) * end;
      if (question.last ? lead >= 0 : lead > 0) best = slot;
    }
    return best;
  }
}

/** The order of iteration: the root's two slots, then the rest from the back. */
function slotAt(index: number, size: number): number {
  return index < 2 ? index : size + 1 - index;
}
