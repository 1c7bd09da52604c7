import type { DECLINE, protocol } from "../../protocol/symbols.js";
import { checkCount } from "../checks.js";
import type { SequenceOptions } from "../delegate.js";
import { printCall } from "../printable.js";
import { Cycle } from "./cycle.js";

/** One item over and over, as `repeat` returns it. Even when empty, it knows its item's kind. */
export interface Repeat<T> extends Cycle<T> {
  [protocol.sum](options: SequenceOptions): (T extends bigint ? bigint : unknown) | typeof DECLINE;
}

/**
 * One item, `times` times or without end. A reduction costs O(1), or the size of its result, and
 * takes `of`, `key` and `compare` to give the same answer for the same item. The `sum` of objects
 * scans, and so does the `product` of numbers until it stops changing.
 *
 * @throws TypeError unless `times` is a number; RangeError unless it is an integer from 0 to 2^53.
 * @example
 * sum(repeat(0.1, 1e12)); // 100000000000
 */
export function repeat<T>(item: T, times?: number): Repeat<T> {
  if (times !== undefined) checkCount("repeat", "times", times);
  const print = (): string => printCall("repeat", times === undefined ? [item] : [item, times]);
  // With its item at hand, the sum of bigints is a bigint even where `times` is 0.
  return new Cycle([item], times ?? Infinity, print) as Repeat<T>;
}
