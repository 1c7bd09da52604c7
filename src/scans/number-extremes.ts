import type { Direction, vectorReader } from "../kernels/extremes.js";
import { BLOCK_BYTES, STEP_BYTES } from "../kernels/stage.js";
import { DECLINE } from "../protocol/symbols.js";
import { plainReader } from "./plain-extreme.js";
import type { Fold, Query } from "./query.js";
import { feedInitial } from "./scan.js";
import { isBareNumbers, kernelElement, type Shortcut } from "./shortcut.js";

/**
 * The extremes of a typed array, or of an array of numbers, a block at a time. The readers find
 * only values, so a position is looked up afterwards, and only if it matters. The walk is from the
 * back if the last of equal items wins, so that it may stop at a value that nothing can beat.
 */
export function numberExtremes(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
  createReader: typeof vectorReader,
  wantsPosition?: boolean,
): Shortcut {
  // One type of list stands for them all, in what they share.
  return ((list: Float64Array, query: Query): unknown => {
    const { last, missing } = query;
    const element = kernelElement(list, query);
    // A few items are scanned, so that the plain loop sees no typed array where kernels run.
    if (element ? list.byteLength < STEP_BYTES : !isBareNumbers(list, query)) return DECLINE;
    const vector = element && createReader(list, element, missing === "skip");
    const open = vector ?? plainReader(list, missing === "skip");
    const { length } = list;
    const bytes = element?.bytes ?? 8;
    // For each direction, the best value and the edge of the block where it was first met.
    const values = directions.map((direction): number | bigint => -direction * Infinity);
    const edges = directions.map(() => (last ? length - 1 : 0));
    for (let done = 0, beatable = true; beatable && done < length; ) {
      // Readers take whole steps. Seeing an item twice does no harm, so the last one overlaps.
      const count =
        (Math.min((length - done) * bytes, BLOCK_BYTES) & -STEP_BYTES || STEP_BYTES) / bytes;
      done = Math.min(done + count, length);
      const start = last ? length - done : done - count;
      const extreme = open(start, start + count);
      beatable = false;
      for (let end = 0; end < directions.length; end++) {
        const greatest = directions[end] > 0;
        const value = extreme(directions[end]);
        // A scan words the error, and tells a NaN from an item that the plain loop could not read.
        if (value !== value && (missing || !vector)) return DECLINE;
        if (!(greatest ? value <= values[end] : value >= values[end])) {
          values[end] = value;
          edges[end] = last ? start + count - 1 : start;
        }
        beatable ||=
          value === value && values[end] !== (greatest ? element?.highest : element?.lowest);
      }
    }
    const fold = createFold(query);
    feedInitial(query, fold);
    values.forEach((value, end) => {
      // A zero has two signs, and an infinity may be only where the search began.
      const unsure = element?.float !== false && (value === 0 || !Number.isFinite(value));
      const locates = wantsPosition || unsure;
      query.position = locates ? locate(list, value as number, edges[end], last) : edges[end];
      const item = locates ? list.at(query.position) : value;
      if (query.position >= 0) fold.take(item, item);
    });
    query.position = -1;
    return fold.result();
  }) as Shortcut;
}

function locate(list: Float64Array, value: number, from: number, last?: boolean): number {
  if (value === value) return last ? list.lastIndexOf(value, from) : list.indexOf(value, from);
  let index = from;
  while (list[index] >= -Infinity) index += last ? -1 : 1;
  return index;
}
