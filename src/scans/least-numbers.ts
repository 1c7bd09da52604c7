import { capacityFor } from "./ranking.js";

/** Keeps the least numbers of those offered, in the way of `RankingFold`. */
export class LeastNumbers {
  nans = 0;
  private readonly kept: Float64Array;
  private size = 0;
  private bar = NaN;

  constructor(
    private readonly limit: number,
    length: number,
  ) {
    this.kept = new Float64Array(Math.min(capacityFor(limit), length));
  }

  /** Returns false if it met an item that is no number. */
  offer(list: ArrayLike<unknown>, start: number, end: number, sign: number): boolean {
    const { kept, limit } = this;
    for (let i = start; i < end; ) {
      i = passOver(list, i, end, sign, this.bar);
      for (const stop = Math.min(i + 4, end); i < stop; i++) {
        const item = list[i];
        if (typeof item !== "number") return false;
        if (item !== item) this.nans++;
        else if (!(item * sign >= this.bar)) {
          if (this.size === kept.length) {
            this.size = limit;
            this.bar = kept.sort()[limit - 1];
          }
          kept[this.size++] = item * sign;
        }
      }
    }
    return true;
  }

  sorted(): Float64Array {
    return this.kept.subarray(0, this.size).sort().subarray(0, this.limit);
  }
}

/** Moves on, four items at a time, for as long as all four are numbers that miss the bar. */
function passOver(
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  sign: number,
  bar: number,
): number {
  let i = start | 0;
  for (const stop = end - 3; i < stop; i = (i + 4) | 0) {
    const a = list[i];
    const b = list[(i + 1) | 0];
    const c = list[(i + 2) | 0];
    const d = list[(i + 3) | 0];
    if (typeof a !== "number" || typeof b !== "number") break;
    if (typeof c !== "number" || typeof d !== "number") break;
    if (!(a * sign >= bar && b * sign >= bar && c * sign >= bar && d * sign >= bar)) break;
  }
  return i;
}
