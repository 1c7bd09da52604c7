// The build makes 3 copies of this loop, for the kinds of storage.

/**
 * The greatest of the items from `start` to `end`, each times `sign`. It is NaN if one is a NaN that
 * counts, or if all are skipped, and undefined at any other item that is no number. To copy them to
 * a kernel would take longer.
 */
export function greatestOf(
  array: readonly unknown[],
  start: number,
  end: number,
  sign: number,
  skipsNaN: boolean,
  skipsNull: boolean,
): number | undefined {
  const factor = sign * 1;
  let best = NaN;
  let hasNaN = false;
  // `| 0` spares the checks for overflow, and four at a time most of the loop's others.
  for (let i = start | 0; i < end; ) {
    for (const stop = (end - 4) | 0; i < stop; i = (i + 4) | 0) {
      const a = array[i];
      const b = array[(i + 1) | 0];
      const c = array[(i + 2) | 0];
      const d = array[(i + 3) | 0];
      if (typeof a !== "number" || typeof b !== "number") break;
      if (typeof c !== "number" || typeof d !== "number") break;
      if (!(a * factor <= best && b * factor <= best && c * factor <= best && d * factor <= best))
        break;
    }
    for (const stop = Math.min(i + 8, end); i < stop; i++) {
      const item = array[i];
      if (typeof item !== "number") {
        if (skipsNull !== true || item != null) return undefined;
      } else if (item !== item) hasNaN = true;
      else if (!(item * factor <= best)) best = item * factor;
    }
  }
  return hasNaN === true && skipsNaN !== true ? NaN : best;
}
