import { asDoubles, sharedDoubles } from "../kernels/doubles.js";
import type { NumberArray } from "../values/kinds.js";
import type { Query } from "./query.js";
import { isBareNumbers, kernelElement } from "./shortcut.js";

/**
 * Copies at most `PLAIN_BLOCK` items to the front of an array of doubles that the next call reuses.
 * Undefined where an item is no number.
 */
export type BlockReader = (start: number, end: number) => Float64Array | undefined;

/** The reader for a typed array of numbers, or for an array of numbers. */
export function blockReader(items: unknown, query: Query): BlockReader | undefined {
  if (isBareNumbers(items, query)) return (start, end) => copyNumbers(items, start, end);
  if (kernelElement(items, query)?.big !== false) return undefined;
  return (start, end) => asDoubles(items as NumberArray, start, end);
}

function copyNumbers(
  array: readonly unknown[],
  start: number,
  end: number,
): Float64Array | undefined {
  const doubles = sharedDoubles();
  const count = end - start;
  let i = 0;
  // Four at a time runs at twice the speed.
  for (; i < count - 3; i += 4) {
    const a = array[start + i];
    const b = array[start + i + 1];
    const c = array[start + i + 2];
    const d = array[start + i + 3];
    if (typeof a !== "number" || typeof b !== "number") return undefined;
    if (typeof c !== "number" || typeof d !== "number") return undefined;
    doubles[i] = a;
    doubles[i + 1] = b;
    doubles[i + 2] = c;
    doubles[i + 3] = d;
  }
  for (; i < count; i++) {
    const item = array[start + i];
    if (typeof item !== "number") return undefined;
    doubles[i] = item;
  }
  return doubles;
}
