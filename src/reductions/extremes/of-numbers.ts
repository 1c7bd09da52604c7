import { Feed } from "../../engine/feed.js";
import type { Call } from "../../engine/reduction.js";
import { DECLINE } from "../../protocol/symbols.js";
import { NumberLoops } from "../../sources/v8/number-loops.js";
import { read, readLength } from "../../sources/v8/read.js";
import { BOXED, storageOf } from "../../sources/v8/storage.js";
import type { Direction } from "../../values/order.js";
import { COPIES } from "./greatest.copies.js";
import { greatestOf } from "./greatest.loop.js";

/** How many numbers are read before their extreme is looked at. They stay in the L1 cache. */
const PIECE = 4096;

const loops = /* @__PURE__ */ new NumberLoops(greatestOf, COPIES);

/**
 * The `ofArray` of the extremes, for a long array of numbers. Of each piece, the accumulator gets only
 * the item that leads, if that may lead them all. No callback runs, so at an unusual item the scan
 * can start over.
 */
export function ofNumbers(
  array: readonly unknown[],
  call: Call,
  directions: readonly Direction[],
  wantsPosition: boolean,
): unknown {
  const length = readLength(array);
  if (call.selector !== undefined || call.compare || typeof read(array, 0) !== "number") {
    return DECLINE;
  }
  const storage = storageOf(array);
  const loop = loops.for(array, storage);
  if (!loop) return DECLINE;
  const { last, skips } = call;
  const feed = new Feed(call).begin();
  // It is the first item that an `initial` of another kind fails on.
  feed.add(read(array, 0), 0);
  const leading = directions.map(() => -Infinity);
  let hasNaN = false;
  for (let start = 0; start < length; start += PIECE) {
    const end = Math.min(start + PIECE, length);
    for (let side = 0; side < directions.length; side++) {
      // In an unboxed array a null is a hole, of which `loops` must hear.
      const best = loop(array, start, end, directions[side], skips, skips && storage === BOXED);
      if (best === undefined) {
        loops.spoil(loop);
        return DECLINE;
      }
      if (best !== best) {
        if (call.initial !== undefined && !skips) return DECLINE;
        // A NaN that is an error is the first.
        const isLast = last && !call.missing;
        if (!skips && (last || !hasNaN)) feed.add(NaN, indexOfNaN(array, start, end, isLast));
        hasNaN = true;
        break;
      }
      if (best < leading[side]) continue;
      leading[side] = best;
      const number = best * directions[side];
      // Of equal numbers, only the zeros differ in anything but their position.
      if (!wantsPosition && number !== 0) feed.add(number, start);
      else {
        const at = last ? array.lastIndexOf(number, end - 1) : array.indexOf(number, start);
        feed.add(read(array, at), at);
      }
    }
  }
  return feed.result();
}

/** Where the first or last NaN of a piece that has one is. */
function indexOfNaN(array: readonly unknown[], start: number, end: number, last: boolean): number {
  let at = last ? end - 1 : start;
  while (!Number.isNaN(read(array, at))) at += last ? -1 : 1;
  return at;
}
