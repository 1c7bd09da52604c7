// The build makes 3 copies of this loop, so that each kind of storage has its own.

/**
 * Copies `count` items from `start` on to the front of `doubles`, with NaN for a null if it `skips`.
 * Returns false at any other item that is no number.
 */
export function copyNumbers(
  array: readonly unknown[],
  start: number,
  count: number,
  doubles: Float64Array,
  skips: boolean,
): boolean {
  // `| 0` spares the checks for overflow: no array that is read here has 2^31 items.
  const from = start | 0;
  const end = count | 0;
  for (let i = 0; i < end; i = (i + 1) | 0) {
    // Four at a time spares most of the loop's other checks.
    for (; i < end - 4; i = (i + 4) | 0) {
      const at = (from + i) | 0;
      const a = array[at];
      const b = array[(at + 1) | 0];
      const c = array[(at + 2) | 0];
      const d = array[(at + 3) | 0];
      if (typeof a !== "number" || typeof b !== "number") break;
      if (typeof c !== "number" || typeof d !== "number") break;
      doubles[i] = a;
      doubles[(i + 1) | 0] = b;
      doubles[(i + 2) | 0] = c;
      doubles[(i + 3) | 0] = d;
    }
    const item = array[(from + i) | 0];
    if (typeof item === "number") doubles[i] = item;
    else if (skips && item == null) doubles[i] = NaN;
    else return false;
  }
  return true;
}
