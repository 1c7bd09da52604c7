import { Feed } from "../../engine/feed.js";
import type { Call } from "../../engine/reduction.js";
import { DECLINE } from "../../protocol/symbols.js";
import { NumberLoops } from "../../sources/v8/number-loops.js";
import { read, readLength } from "../../sources/v8/read.js";
import { BOXED, storageOf } from "../../sources/v8/storage.js";
import type { Direction } from "../../values/order.js";
import { COPIES } from "./greatest.copies.js";
import { indexOfGreatest } from "./greatest.loop.js";

/** How many numbers a loop reads at a time. They stay in the L1 cache for the other end. */
const PIECE = 4096;

const loops = /* @__PURE__ */ new NumberLoops(indexOfGreatest, COPIES);

/**
 * The `ofArray` of the extremes, for a long array of numbers. Of each piece, the accumulator gets only
 * the item that leads. No callback runs, so at an unusual item the scan can start over.
 */
export function ofNumbers(
  array: readonly unknown[],
  call: Call,
  directions: readonly Direction[],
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
  for (let start = 0; start < length; start += PIECE) {
    const end = Math.min(start + PIECE, length);
    for (const direction of directions) {
      // In an unboxed array a null is a hole, of which `loops` must hear.
      const at = loop(array, start, end, direction, last, skips, skips && storage === BOXED);
      if (at === undefined) {
        loops.spoil(loop);
        return DECLINE;
      }
      if (at < 0) continue;
      const item = read(array, at);
      // A NaN may stand for an error that an earlier item is due.
      if (item !== item && (call.missing || call.initial !== undefined)) return DECLINE;
      feed.add(item, at);
    }
  }
  return feed.result();
}
