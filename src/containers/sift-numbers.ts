// The sifts of `IntervalHeap` once more, for bare numbers, where they run twice as fast: no
// comparison can throw, so keys move as they are compared, and none is boxed on the way.
import type { End } from "./answers.js";
import type { Cells } from "./column.js";
import { facing, floorOf, parentOf, slotOf } from "./heap-slots.js";

/** How many slots, from the top, stay in a processor's second-level cache. */
const CACHED_SLOTS = 2 ** 17;

/** Moves the number in `slot`, the last, to its place. */
export function siftNewNumber(keys: Cells, slot: number): void {
  const low = floorOf(slot);
  if (slot > 0 && keys[slot] < keys[low]) swapAndClimb(keys, slot, low, -1);
  else climb(keys, slot, 1);
}

/** Puts the number in slot `size` in place of the one at the top of an end. */
export function replaceTopNumber(keys: Cells, size: number, end: End): void {
  const side = slotOf(0, end);
  let hole = side;
  let left = 2 + side;
  // Either child is as likely to be the better, so a branch is mispredicted half the time. Past the
  // cache it pays all the same, because guessing starts the next load early.
  for (const near = Math.min(size, CACHED_SLOTS) - 2; left < near; left = 2 * hole + 2 - side) {
    const child = left + (+(keys[left + 2 - 2 * side] < keys[left + 2 * side]) << 1);
    keys[hole] = keys[child];
    hole = child;
  }
  for (; left - side < size; left = 2 * hole + 2 - side) {
    let child = Math.min(left, size - 1);
    if (left - side + 2 < size) {
      const right = Math.min(left + 2, size - 1);
      if (keys[right] * end > keys[left] * end) child = right;
    }
    keys[hole] = keys[child];
    hole = child;
  }
  keys[hole] = keys[size];
  const other = -end as End;
  const bound = facing(hole, size, other);
  if (bound >= 0 && keys[hole] * other > keys[bound] * other)
    swapAndClimb(keys, hole, bound, other);
  else climb(keys, hole, end);
}

function swapAndClimb(keys: Cells, slot: number, bound: number, end: End): void {
  const key = keys[slot];
  keys[slot] = keys[bound];
  keys[bound] = key;
  climb(keys, bound, end);
}

function climb(keys: Cells, slot: number, end: End): void {
  const key = keys[slot];
  let hole = slot;
  for (; hole > 1 && key * end > keys[parentOf(hole, end)] * end; hole = parentOf(hole, end)) {
    keys[hole] = keys[parentOf(hole, end)];
  }
  keys[hole] = key;
}
