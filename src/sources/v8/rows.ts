// What a loop over rows does with each. In every copy of a loop the build writes these out, so each
// is one expression. A storage is a literal here, as storage.ts has it: 0 is boxed and 1 unboxed.
// Here and in those loops a flag is tested with `=== true`: in code that V8 has compiled in the middle
// of a long loop, truthiness takes ten instructions.
import type { Holder } from "../../protocol/hooks.js";
import { NO_PROPERTIES } from "../../values/keys.js";
import { read, readLength, unboxedLength } from "./read.js";

/** An array's length now: a callback may change it, and `for…of` would see that. */
export function lengthNow(array: readonly unknown[], storage: 0 | 1 | 2): number {
  return storage === 0 ? array.length : storage === 1 ? unboxedLength(array) : readLength(array);
}

/** An array's item, by the one read that may see its storage. */
export function itemAt(array: readonly unknown[], index: number, storage: 0 | 1 | 2): unknown {
  return storage === 0 ? array[index] : storage === 1 ? array[index] : read(array, index);
}

/**
 * `select`, where `isFunction` tells which kind of selector it is. V8 drops a branch whose read has
 * never run, where a plain `undefined` for a null item would have it box each number.
 */
export function keyOf(item: unknown, selector: unknown, isFunction: boolean): unknown {
  return isFunction === true
    ? (selector as (row: unknown) => unknown)(item)
    : item === null || item === undefined
      ? NO_PROPERTIES[selector as PropertyKey]
      : (item as Holder)[selector as PropertyKey];
}
