// The build makes 3 copies of this loop, for the kinds of storage.

/**
 * The index of the greatest of the items from `start` to `end`, each times `sign`, where a NaN that is
 * not skipped wins. It is -1 if all are skipped, and undefined at any other item that is no number.
 * To copy them to a kernel would take longer.
 */
export function indexOfGreatest(
  array: readonly unknown[],
  start: number,
  end: number,
  sign: number,
  last: boolean,
  skipsNaN: boolean,
  skipsNull: boolean,
): number | undefined {
  const factor = sign * 1;
  let best = NaN;
  // A number up to this one changes nothing. With `last` a tie does.
  let bar = NaN;
  let index = -1;
  let nanAt = -1;
  // `| 0` spares the checks for overflow, and four at a time most of the loop's others.
  for (let i = start | 0; i < end; ) {
    for (const stop = (end - 4) | 0; i < stop; i = (i + 4) | 0) {
      const a = array[i];
      const b = array[(i + 1) | 0];
      const c = array[(i + 2) | 0];
      const d = array[(i + 3) | 0];
      if (typeof a !== "number" || typeof b !== "number") break;
      if (typeof c !== "number" || typeof d !== "number") break;
      if (!(a * factor <= bar && b * factor <= bar && c * factor <= bar && d * factor <= bar))
        break;
    }
    // In sorted data, each number beats the one before.
    for (; i < end; i = (i + 1) | 0) {
      const item = array[i];
      if (typeof item !== "number" || !(item * factor > best)) break;
      best = item * factor;
      index = i;
    }
    for (const stop = Math.min(i + 8, end); i < stop; i++) {
      const item = array[i];
      if (typeof item !== "number") {
        if (skipsNull !== true || item != null) return undefined;
      } else if (item !== item) {
        if (nanAt < 0 || last === true) nanAt = i;
      } else if (!(last === true ? item * factor < best : item * factor <= best)) {
        best = item * factor;
        index = i;
      }
    }
    // Arithmetic on subnormal numbers is slow, so the margin at 0 is a normal one.
    bar = last === true ? best - (Math.abs(best) * Number.EPSILON + 1e-300) : best;
  }
  return nanAt < 0 || skipsNaN === true ? index : nanAt;
}
