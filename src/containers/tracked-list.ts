import type { Site } from "../errors.js";
import { protocol } from "../protocol/symbols.js";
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
import { fill, indexFor, refuseMore } from "./input.js";
import { Ordering } from "./ordering.js";
import { entrance } from "./sites.js";
import { TrackedRows } from "./tracked-rows.js";
import type { ByFunction, ByItem, ByList, ByProperty, Question } from "./types.js";

const NAME = "TrackedList";
const ASKED: Site = { name: NAME };
const PUSH = /* @__PURE__ */ entrance("TrackedList.push");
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
export class TrackedList<T, K = unknown> extends Container implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = [
    "key",
    "key:list",
    "compare",
    "last",
    "missing",
  ];

  /** @internal */
  declare readonly [KEPT]: () => Kept<TrackedRows<T>>;

  constructor(items?: Iterable<T>, options?: ByItem<T>);
  constructor(items: Iterable<T> | undefined, options: ByFunction<T, K>);
  constructor(items: Iterable<T> | undefined, options: NoInfer<ByProperty<T> | ByList<T>>);
  constructor(items?: Iterable<T>, options?: unknown) {
    super(new TrackedRows<T>(new Ordering({ name: NAME }, options)));
    fill(NAME, items, (item, site) => peek(this).push(item, site));
  }

  /** How many items it holds. */
  get size(): number {
    return watch(this).rows.length;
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
    const list = peek(this);
    list.push(item, PUSH);
    announce(this);
    return list.rows.length;
  }

  /**
   * Removes and returns the newest item in amortised O(1), or `undefined` if there is none.
   *
   * @example
   * new TrackedList([5, 1]).pop(); // 1
   */
  pop(): T | undefined {
    const list = peek(this);
    if (list.rows.length === 0) return undefined;
    const item = list.pop();
    announce(this);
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
    const { items } = watch(this).rows;
    const index = indexFor(position, items.length, AT);
    return index === undefined ? undefined : items.get(index);
  }

  /** Removes every item, in O(1). */
  clear(): void {
    replace(this, new TrackedRows<T>(peek(this).ordering));
  }

  /** Yields the items, oldest first. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<T> {
    const { items } = watch(this).rows;
    return iterate(NAME, this, items.length, (index) => items.get(index));
  }

  [protocol.min](question: Question): Answer<T> {
    const list = watch(this);
    return itemAt(list.rows.items, list.find(-1, question, ASKED));
  }

  [protocol.max](question: Question): Answer<T> {
    const list = watch(this);
    return itemAt(list.rows.items, list.find(1, question, ASKED));
  }

  [protocol.minmax](question: Question): Answer<[T, T]> {
    const list = watch(this);
    const low = list.find(-1, question, ASKED);
    return pairAt(list.rows.items, low, list.find(1, question, ASKED));
  }

  [protocol.argmin](question: Question): Answer<number> {
    return watch(this).find(-1, question, ASKED);
  }

  [protocol.argmax](question: Question): Answer<number> {
    return watch(this).find(1, question, ASKED);
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }
}
