import type { Room } from "./room.js";

/** Puts `count` keys in a room, times `sign` and without each NaN. Returns how many that leaves. */
export function loadKeys(
  { keys, order, kernels }: Room,
  numbers: Float64Array | readonly number[],
  count: number,
  sign: number,
): number {
  if (kernels) {
    keys.set(numbers.length === count ? numbers : (numbers as Float64Array).subarray(0, count));
    return kernels.prepare(count, sign);
  }
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const key = numbers[i];
    if (key !== key) continue;
    keys[kept] = key * sign;
    order[kept++] = i;
  }
  return kept;
}

/** Sorts a room's keys from `start` to `end`. It is stable, and moves the order too if asked to. */
export function sortNumbers(room: Room, start: number, end: number, withOrder: boolean): void {
  if (room.kernels) room.kernels.sort(start, end, withOrder);
  else {
    const keys = room.keys.slice(start, end);
    const order = room.order.slice(start, end);
    // The difference of equal infinities is NaN, which counts as 0.
    const places = Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
    for (const [i, place] of places.entries()) {
      room.keys[start + i] = keys[place];
      room.order[start + i] = order[place];
    }
  }
}

/**
 * Puts the first `limit` of `count` keys in a room, in order and times `sign`, by insertion: so for a
 * small limit. Returns how many there are, or -1 at a NaN that is not skipped.
 */
export function selectFirst(
  { keys, order }: Room,
  doubles: Float64Array,
  count: number,
  sign: number,
  limit: number,
  skipsNaN: boolean,
): number {
  let held = 0;
  let bar = NaN;
  for (let i = 0; i < count; i++) {
    const key = doubles[i] * sign;
    if (key >= bar) continue;
    if (key !== key) {
      if (skipsNaN) continue;
      return -1;
    }
    let hole = held < limit ? held++ : limit - 1;
    for (; hole > 0 && keys[hole - 1] > key; hole--) {
      keys[hole] = keys[hole - 1];
      order[hole] = order[hole - 1];
    }
    keys[hole] = key;
    order[hole] = i;
    if (held === limit) bar = keys[limit - 1];
  }
  return held;
}
