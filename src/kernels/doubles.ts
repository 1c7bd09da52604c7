import type { NumberArray } from "../values/kinds.js";

/** How many items the plain loops read at a time. */
export const PLAIN_BLOCK = 2048;

let doubles: Float64Array | undefined;

/**
 * Copies at most `PLAIN_BLOCK` items to the front of the one typed array that the plain loops read.
 * A loop that sees only this kind stays fast; one that has seen all nine runs ten times slower.
 */
export function asDoubles(array: NumberArray, start: number, end: number): Float64Array {
  doubles ??= new Float64Array(PLAIN_BLOCK);
  doubles.set(end - start === array.length ? array : builtInView(array, start, end));
  return doubles;
}

/** `subarray` in a built-in class: a subclass may have hooks, or a constructor of its own. */
export function builtInView(array: NumberArray, start: number, end: number): NumberArray {
  const Class = globalThis[array[Symbol.toStringTag]] as Float64ArrayConstructor;
  if (start === end) return new Class();
  // The cast picks one of the constructor's overloads.
  const buffer = array.buffer as ArrayBuffer;
  return new Class(buffer, array.byteOffset + start * array.BYTES_PER_ELEMENT, end - start);
}
