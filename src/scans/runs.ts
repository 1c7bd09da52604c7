// A run is a stretch of an array whose keys are of one kind, which `<` puts in the natural order.
import { isObject } from "../protocol/hooks.js";
import { registered } from "../protocol/registry.js";
import { protocol } from "../protocol/symbols.js";
import type { Selector } from "./query.js";

const NUMBERS = 1;
const TEXT = 2;
const DATES = 3;

/** What `<` compares in place of a key: a date's time, and otherwise the key itself. */
export type Rank = number | string;

/** An item that has been read, with what `of` or `key` made of it. */
export type Entry = [position: number, item: unknown, key: unknown];

/**
 * The kind of run that a key can lead, or 0. `<` agrees with the order of code points as long as
 * one of the two strings has no unit from U+D800 on.
 */
export function runOf(key: unknown): number {
  if (typeof key === "string") return /[\ud800-\uffff]/.test(key) ? 0 : TEXT;
  const run = isObject(key) && !registered(key, "compare") ? DATES : NUMBERS;
  return (rankOf(key, run) as number) >= -Infinity ? run : 0;
}

/** A key's rank in a run. NaN where it is of another kind, or a date of a subclass or with a hook. */
export function rankOf(key: unknown, run: number): Rank {
  if (run !== DATES) return typeof key === "number" || run === TEXT ? (key as Rank) : NaN;
  return isObject(key) && key.constructor === Date && key[protocol.compare] == null
    ? Date.prototype.getTime.call(key)
    : NaN;
}

/**
 * The next item whose key is not of the run's kind and strictly between its bounds. An infinity
 * stands for no bound, among strings too.
 *
 * Every instruction shows here. V8 tests `=== true` faster than truthiness, unboxes a product
 * before the loop, and boxes no number that comes from a call which is always made.
 */
export function seek(
  array: readonly unknown[],
  from: number,
  boxed: boolean | undefined,
  select: Selector,
  run: number,
  [low, high]: readonly Rank[],
): Entry | undefined {
  const above = +low * 1;
  const below = +high * 1;
  const floored = typeof low === "string";
  const capped = typeof high === "string";
  let i = from | 0;
  // Objects by a number have a loop of their own, which is an eighth faster.
  if (boxed && run === NUMBERS) {
    for (; i < array.length; i++) {
      const item = array[i];
      const key = select(item);
      if (!(typeof key === "number" && key < below && key > above)) return [i, item, key];
    }
  }
  for (; i < array.length; i++) {
    // `array[i]` must never see an array of bare numbers: `isBoxed` says why.
    const item = boxed === true ? array[i] : array.at(i);
    const key = select(item);
    if (run === TEXT) {
      if (typeof key === "string" && (!capped || key < high) && (!floored || key > low)) continue;
    } else {
      const rank = rankOf(key, run) as number;
      if (rank < below && rank > above) continue;
    }
    return [i, item, key];
  }
  return undefined;
}
