// The build makes 10 copies of this loop, for hot selectors.

import { itemAt, keyOf, lengthNow } from "../sources/v8/rows.js";
import type { Storage } from "../sources/v8/storage.js";
import type { Selector } from "../values/keys.js";

/**
 * Puts what a selector makes of each item into `numbers`. For anything but an ordered number that is
 * NaN, and the value itself is at the same index of the array that it returns. A function's first
 * object ends that array and the reading, since its next call may change that object.
 */
export function readColumn(
  chunk: { items: readonly unknown[]; storage: Storage; index: number },
  selector: Selector,
  numbers: Float64Array,
): unknown[] | undefined {
  const { items, storage } = chunk;
  const isFunction = typeof selector === "function";
  const count = lengthNow(items, storage) | 0;
  let others: unknown[] | undefined;
  for (let i = 0; i < count; i++) {
    chunk.index = i;
    const item = itemAt(items, i, storage);
    const key = keyOf(item, selector, isFunction);
    if (typeof key === "number" && key === key) numbers[i] = key;
    else {
      numbers[i] = NaN;
      if (others === undefined) others = new Array(count);
      others[i] = key;
      if (isFunction && typeof key === "object" && key !== null) {
        others.length = i + 1;
        numbers.fill(NaN, i, count);
        break;
      }
    }
  }
  return others;
}
