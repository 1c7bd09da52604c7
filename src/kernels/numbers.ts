import type { NumberArray, TypedArray } from "../values/kinds.js";
import { DOUBLE, type Element } from "./element.js";
import type { Arena } from "./wasm.js";

/** Kernels read one block at a time. A block is small enough to stay in the L2 cache. */
export const BLOCK_BYTES = 65536;

/** A block with fewer items is short: a plain loop is done before a kernel could start. */
export const SHORT = 64;

/** A block of numbers, as the kernels read it. */
export interface Numbers {
  /** Of a built-in class. The block is at its front. */
  readonly numbers: TypedArray;
  readonly element: Element;
  readonly count: number;
  /** Whether a NaN stands for a gap, and not for an item. */
  readonly skipsNaN: boolean;
  /** Tells the copy of this block that the kernels hold. It is 0 until one is made. */
  copy: number;
  /** The arena in whose memory the numbers are, so that they need no copy. */
  readonly home?: Arena | undefined;
}

let doubles: Float64Array | undefined;

/**
 * A block's numbers for a plain loop, which is ten times slower once it has seen every kind of
 * typed array. Those that are no doubles are copied, and the next such copy overwrites them.
 */
export function doublesOf({ numbers, element, count }: Numbers): Float64Array {
  if (element === DOUBLE) return numbers as Float64Array;
  if (!doubles || doubles.length < count) doubles = new Float64Array(count);
  doubles.set((numbers as NumberArray).subarray(0, count));
  return doubles;
}

/** Copies all but NaN to an index of `target`, and returns how many that is. */
export function copyOrdered(
  doubles: Float64Array,
  count: number,
  target: Float64Array,
  at: number,
): number {
  let end = at;
  for (let i = 0; i < count; i++) {
    const item = doubles[i];
    if (item === item) target[end++] = item;
  }
  return end - at;
}
