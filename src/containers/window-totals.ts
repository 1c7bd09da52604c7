import { ExactSum } from "../values/exact-sum.js";
import type { End } from "./answers.js";
import { Ring } from "./ring.js";

/** The newest numbers, with their extremes and sum. Each number has a serial, counted from 0. */
export class WindowTotals {
  readonly capacity: number;
  readonly values: Ring = new Ring();
  /** The serial of the oldest number. */
  #oldest = 0;
  /** The serials of the numbers that are below all later ones, and of those above. NaN is in neither. */
  readonly #lows = new Ring();
  readonly #highs = new Ring();
  /** The sum of the finite numbers. It is exact, so adding the negation takes one out again. */
  readonly #finite = new ExactSum();
  #newestNaN = -1;
  /** No zero is older than this. It only moves forwards, so the search is amortised O(1). */
  #oldestZero = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get hasNaN(): boolean {
    return this.#newestNaN >= this.#oldest;
  }

  /** Adds a number, which at capacity takes the place of the oldest. */
  push(value: number): void {
    if (this.values.length === this.capacity) this.shift();
    const serial = this.#oldest + this.values.length;
    this.values.push(value);
    if (Number.isFinite(value)) this.#finite.add(value);
    if (Number.isNaN(value)) this.#newestNaN = serial;
    else {
      this.#enter(this.#lows, -1, serial);
      this.#enter(this.#highs, 1, serial);
    }
  }

  /** Drops the oldest number. */
  shift(): void {
    const value = this.values.get(0);
    if (Number.isFinite(value)) this.#finite.add(-value);
    this.#leave(this.#lows);
    this.#leave(this.#highs);
    this.values.shift();
    this.#oldest++;
  }

  /** The first or last number at one end, NaN aside. */
  extreme(end: End, last?: boolean): number | undefined {
    const leaders = end < 0 ? this.#lows : this.#highs;
    if (leaders.length === 0) return undefined;
    const newest = this.#valueOf(leaders.get(0));
    // Of equal numbers, only 0 and -0 can be told apart.
    if (last || newest !== 0) return newest;
    this.#oldestZero = Math.max(this.#oldestZero, this.#oldest);
    while (this.#valueOf(this.#oldestZero) !== 0) this.#oldestZero++;
    return this.#valueOf(this.#oldestZero);
  }

  /** The sum of a finite `initial` and the numbers, NaN aside; undefined if there are none. */
  sum(initial: number): number | undefined {
    const low = this.extreme(-1, true);
    const high = this.extreme(1, true);
    if (low === undefined) return undefined;
    if (low === -Infinity) return high === Infinity ? NaN : low;
    if (high === Infinity) return high;
    this.#finite.add(initial);
    const total = this.#finite.value();
    this.#finite.add(-initial);
    return total;
  }

  #valueOf(serial: number): number {
    return this.values.get(serial - this.#oldest);
  }

  #enter(leaders: Ring, end: End, serial: number): void {
    const lead = this.#valueOf(serial) * end;
    while (leaders.length > 0 && this.#valueOf(leaders.get(leaders.length - 1)) * end <= lead) {
      leaders.pop();
    }
    leaders.push(serial);
  }

  #leave(leaders: Ring): void {
    if (leaders.length > 0 && leaders.get(0) === this.#oldest) leaders.shift();
  }
}
