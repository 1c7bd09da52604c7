import type { Direction, ExtremeReader } from "../kernels/extremes.js";

/** The reader for an array that `isUnboxed` has passed. A hole counts as a NaN. */
export function arrayReader(array: readonly unknown[], skip: boolean): ExtremeReader {
  return {
    size: 2048,
    open: (start, end) => (direction) => extremeOf(array, start, end, direction, skip),
  };
}

function extremeOf(
  array: readonly unknown[],
  start: number,
  end: number,
  direction: Direction,
  skip: boolean,
): number {
  let best = -Infinity;
  for (let i = start; i < end; ) {
    // Four at a time while none is better, which spares three of every four loop checks.
    for (; i < end - 3; i += 4) {
      const a = array[i];
      const b = array[i + 1];
      const c = array[i + 2];
      const d = array[i + 3];
      if (typeof a !== "number" || typeof b !== "number") break;
      if (typeof c !== "number" || typeof d !== "number") break;
      if (!(a * direction <= best && b * direction <= best)) break;
      if (!(c * direction <= best && d * direction <= best)) break;
    }
    // Better items come in runs, as in sorted data, so go singly for a while.
    for (const stop = Math.min(i + 16, end); i < stop; i++) {
      const item = array[i];
      if (typeof item === "number" && item === item) {
        if (item * direction > best) best = item * direction;
      } else if (!skip || (item === item && item !== undefined)) return NaN;
    }
  }
  return best * direction;
}
