// The sum of an array of numbers. The kernel's loop stands here once more, because it takes half as
// long as a copy into the kernel's memory and the kernel together.
import { PLAIN_BLOCK } from "./doubles.js";
import { type FloatSum, HEADROOM } from "./float-sum.js";

/** Adds an array of numbers to a sum. Returns false if it met an item that is no number. */
export function addArray(sum: FloatSum, array: readonly unknown[], skipNaN: boolean): boolean {
  for (let start = 0; start < array.length; start += PLAIN_BLOCK) {
    const end = Math.min(start + PLAIN_BLOCK, array.length);
    const even = end - ((end - start) % 4);
    const added = sum.addBlock(even - start, (offset, parts) =>
      sumBlock(array, start, even, skipNaN, offset, parts),
    );
    for (let i = added ? even : start; i < end; i++) {
      const item = array[i];
      if (typeof item !== "number") return false;
      if (item === item || !skipNaN) sum.total.add(item);
    }
  }
  return true;
}

/** A `BlockSum` of a multiple of four items. One that is no number makes the magnitude NaN. */
function sumBlock(
  array: readonly unknown[],
  start: number,
  end: number,
  skipNaN: boolean,
  offset: number,
  parts: Float64Array,
): void {
  const { abs } = Math;
  let s = +offset;
  let t = s;
  let rest = 0;
  // Starting from what the offset has room for, this seldom changes.
  let peak = offset / HEADROOM;
  parts[2] = NaN;
  for (let i = start | 0, stop = end | 0; i < stop; i = (i + 4) | 0) {
    const w = array[i];
    const x = array[(i + 1) | 0];
    const y = array[(i + 2) | 0];
    const z = array[(i + 3) | 0];
    if (typeof w !== "number" || typeof x !== "number") return;
    if (typeof y !== "number" || typeof z !== "number") return;
    let a = +w;
    let b = +x;
    let c = +y;
    let d = +z;
    if (!(abs(a) <= peak && abs(b) <= peak && abs(c) <= peak && abs(d) <= peak)) {
      if (skipNaN) {
        a ||= 0;
        b ||= 0;
        c ||= 0;
        d ||= 0;
      }
      peak = Math.max(peak, abs(a), abs(b), abs(c), abs(d));
    }
    const sa = s + a;
    const tb = t + b;
    const first = a - (sa - s) + (b - (tb - t));
    s = sa + c;
    t = tb + d;
    rest += first + (c - (s - sa) + (d - (t - tb)));
  }
  parts[0] = s - offset + (t - offset);
  parts[1] = rest;
  parts[2] = peak;
}
