// The build makes 10 copies of this loop, for hot selectors.

import type { Selector } from "../values/keys.js";
import type { Block } from "./block.js";
import { putKey } from "./put-key.js";
import { itemAt, keyOf, lengthNow } from "./v8/rows.js";
import type { Storage } from "./v8/storage.js";

/**
 * Fills a block of doubles with the keys of up to `room` items, from the block's position on.
 * Returns the item whose key did not belong, with that key, if one has ended the block.
 */
export function readKeys(
  array: readonly unknown[],
  storage: Storage,
  selector: Selector,
  block: Block,
  room: number,
): [item: unknown, key: unknown] | undefined {
  const { items } = block;
  const doubles = block.numbers as Float64Array;
  const isFunction = typeof selector === "function";
  const start = block.position | 0;
  const end = room | 0;
  let count = 0;
  // Until it has a kind, a block gets no number but by `putKey`.
  let takesNumbers = block.kind === "number";
  for (; count < end && start + count < lengthNow(array, storage); count++) {
    const item = itemAt(array, start + count, storage);
    const key = keyOf(item, selector, isFunction);
    if (takesNumbers === true && typeof key === "number" && key === key) doubles[count] = key;
    else if (putKey(block, count, key, end)) takesNumbers = block.kind === "number";
    else {
      block.count = count;
      return [item, key];
    }
    if (items !== undefined) items[count] = item;
  }
  block.count = count;
  return undefined;
}
