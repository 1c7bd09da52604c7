import type { Direction, ExtremeReader } from "../kernels/extremes.js";

/**
 * The reader for an array that `isUnboxed` has passed, and for a typed array where WebAssembly is
 * missing. A hole counts as a NaN, and so does, even when those are skipped, any other non-number.
 */
export function plainReader(list: ArrayLike<unknown>, skip: boolean): ExtremeReader {
  return (start, end) => (direction) => extremeOf(list, start, end, direction, skip);
}

function extremeOf(
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  direction: Direction,
  skip: boolean,
): number {
  let best = -Infinity;
  for (let i = start; i < end; ) {
    // Four at a time while none is better, which spares three of every four loop checks.
    for (; i < end - 3; i += 4) {
      const a = list[i];
      if (!(typeof a === "number" && a * direction <= best)) break;
      const b = list[i + 1];
      if (!(typeof b === "number" && b * direction <= best)) break;
      const c = list[i + 2];
      if (!(typeof c === "number" && c * direction <= best)) break;
      const d = list[i + 3];
      if (!(typeof d === "number" && d * direction <= best)) break;
    }
    // Better items come in runs, as in sorted data, so go singly for a while.
    for (const stop = Math.min(i + 16, end); i < stop; i++) {
      const item = list[i];
      if (typeof item === "number" && item === item) {
        if (item * direction > best) best = item * direction;
      } else if (!skip || (item === item && item !== undefined)) return NaN;
    }
  }
  return best * direction;
}
