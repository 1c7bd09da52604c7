import type { ExtremeReader } from "../kernels/extremes.js";

/**
 * The reader for an array that `isBareNumbers` has passed, and for a typed array where WebAssembly
 * is missing. An item that is no number counts as a NaN, even when those are skipped.
 */
export function plainReader(list: ArrayLike<unknown>, skip: boolean): ExtremeReader {
  return (start, end) => (direction) => extremeOf(list, start, end, direction, skip) * direction;
}

/** The greatest of the items times `sign`. */
function extremeOf(
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  sign: number,
  skip: boolean,
): number {
  let best = -Infinity;
  // Four at a time spares three of every four loop checks, and `| 0` the checks for overflow.
  for (let i = start | 0; i < end; i = (i + 4) | 0) {
    const a = list[i];
    const b = list[(i + 1) | 0];
    const c = list[(i + 2) | 0];
    const d = list[(i + 3) | 0];
    if (typeof a !== "number" || typeof b !== "number") return NaN;
    if (typeof c !== "number" || typeof d !== "number") return NaN;
    if (a * sign <= best && b * sign <= best && c * sign <= best && d * sign <= best) continue;
    if (!skip && (a !== a || b !== b || c !== c || d !== d)) return NaN;
    if (a * sign > best) best = a * sign;
    if (b * sign > best) best = b * sign;
    if (c * sign > best) best = c * sign;
    if (d * sign > best) best = d * sign;
  }
  return best;
}
