// V8 stores an array in one of six ways: as small integers, doubles or boxed values, each with holes
// or without. Once it has optimised an `array[i]` that has seen both doubles and boxed values, it
// boxes the doubles of every array that it meets there, for good. So each `array[i]` in this library
// sees only boxed arrays, or only unboxed ones, or is the one in `read`.
import type { Holder } from "../../protocol/hooks.js";

/**
 * `holder[key]`, for an array of any storage, at about 7 ns. V8 gives up on specialising a read that
 * has seen both a name and an index, and then it changes no array. So `readLength` must come first.
 */
export function read(holder: unknown, key: PropertyKey): unknown {
  return (holder as Holder)[key];
}

/** How many items an array has, by way of `read`. */
export function readLength(array: ArrayLike<unknown>): number {
  return read(array, "length") as number;
}

let firstReads = 0;

/** An array's first item. V8 needs hundreds of calls to optimise, so few must `readLength`. */
export function readFirst(array: readonly unknown[]): unknown {
  if ((firstReads++ & 7) === 0) readLength(array);
  firstReads &= 7;
  return read(array, 0);
}

/** Within one function, two reads of a variable's property would share what V8 learns. */
export function unboxedLength(array: readonly unknown[]): number {
  return array.length;
}

/** The same, for boxed arrays. */
export function boxedLength(array: readonly unknown[]): number {
  return array.length;
}
