import { DECLINE, protocol } from "../protocol/symbols.js";
import { inspect } from "../values/inspect.js";
import { type Answer, type End, itemAt, pairAt } from "./answers.js";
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
import { fill, refuseMore } from "./input.js";
import { IntervalHeap } from "./interval-heap.js";
import { Ordering } from "./ordering.js";
import { amongHeld, entrance } from "./sites.js";
import type { ByFunction, ByItem, ByList, ByProperty, Question } from "./types.js";

const NAME = "MinMaxHeap";
const PUSH = /* @__PURE__ */ entrance("MinMaxHeap.push");
const HELD = /* @__PURE__ */ amongHeld(NAME);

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
export class MinMaxHeap<T, K = unknown> extends Container implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = [
    "key",
    "key:list",
    "compare",
    "last",
    "missing",
  ];

  /** @internal */
  declare readonly [KEPT]: () => Kept<IntervalHeap<T>>;

  constructor(items?: Iterable<T>, options?: ByItem<T>);
  constructor(items: Iterable<T> | undefined, options: ByFunction<T, K>);
  constructor(items: Iterable<T> | undefined, options: NoInfer<ByProperty<T> | ByList<T>>);
  constructor(items?: Iterable<T>, options?: unknown) {
    super(new IntervalHeap<T>(new Ordering({ name: NAME }, options)));
    fill(NAME, items, (item, site) => peek(this).push(item, site));
  }

  /** How many items it holds. */
  get size(): number {
    return watch(this).rows.length;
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
    const heap = peek(this);
    heap.push(item, PUSH);
    announce(this);
    return heap.rows.length;
  }

  /**
   * Removes and returns a least item in O(log n), or `undefined` if there is none.
   *
   * @throws What a comparator throws. The heap stays as it was.
   * @example
   * new MinMaxHeap([5, 1, 9]).popMin(); // 1
   */
  popMin(): T | undefined {
    return pop(this, -1);
  }

  /**
   * Removes and returns a greatest item in O(log n), or `undefined` if there is none.
   *
   * @throws What a comparator throws. The heap stays as it was.
   * @example
   * new MinMaxHeap([5, 1, 9]).popMax(); // 9
   */
  popMax(): T | undefined {
    return pop(this, 1);
  }

  /** Removes every item, in O(1). */
  clear(): void {
    replace(this, new IntervalHeap<T>(peek(this).ordering));
  }

  /** Yields the items in no promised order. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<T> {
    const { items, length } = watch(this).rows;
    return iterate(NAME, this, length, (index) => items.get(slotAt(index, length)));
  }

  [protocol.min](question: Question): Answer<T> {
    const heap = watch(this);
    return itemAt(heap.rows.items, find(heap, -1, question));
  }

  [protocol.max](question: Question): Answer<T> {
    const heap = watch(this);
    return itemAt(heap.rows.items, find(heap, 1, question));
  }

  [protocol.minmax](question: Question): Answer<[T, T]> {
    const heap = watch(this);
    return pairAt(heap.rows.items, find(heap, -1, question), find(heap, 1, question));
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }
}

function pop<T>(container: MinMaxHeap<T>, end: End): T | undefined {
  const heap = peek(container);
  if (heap.rows.length === 0) return undefined;
  const item = heap.pop(end, HELD);
  announce(container);
  return item;
}

/**
 * The slot that a scan would choose. The root comes first, so it holds the first of any ties.
 * Its children come last, and a deeper item can tie with the root only if one of them does.
 */
function find<T>(
  { ordering, rows }: IntervalHeap<T>,
  end: End,
  question: Question,
): Answer<number> {
  if (!ordering.answers(question, HELD)) return DECLINE;
  if (rows.length === 0) return undefined;
  const { keys } = rows;
  const count = Math.min(rows.length, question.last ? TOP_SLOTS : 2);
  let best = 0;
  for (let index = 1; index < count; index++) {
    const slot = slotAt(index, count);
    const lead = ordering.compare(keys.get(slot), keys.get(best), HELD) * end;
    if (question.last ? lead >= 0 : lead > 0) best = slot;
  }
  return best;
}

/** The order of iteration: the root's two slots, then the rest from the back. */
function slotAt(index: number, size: number): number {
  return index < 2 ? index : size + 1 - index;
}
