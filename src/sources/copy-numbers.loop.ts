// The build makes 3 copies of this loop, for the kinds of storage.

/**
 * Makes the loop that copies `count` items from `start` on to the front of `doubles`. It returns how
 * many were numbers before the first that was not. It is made once, so V8 takes `doubles` for a
 * constant, which halves its time.
 */
export function copierTo(
  doubles: Float64Array,
): (array: readonly unknown[], start: number, from: number, count: number) => number {
  return (array, start, from, count) => {
    // `| 0` spares the checks for overflow, and four at a time most of the loop's others.
    const base = start | 0;
    const end = count | 0;
    let i = from | 0;
    for (const stop = (end - 3) | 0; i < stop; i = (i + 4) | 0) {
      const at = (base + i) | 0;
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
    for (; i < end; i++) {
      const item = array[base + i];
      if (typeof item !== "number") break;
      doubles[i] = item;
    }
    return i;
  };
}
