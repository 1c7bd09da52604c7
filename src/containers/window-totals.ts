import { createCall } from "../engine/call.js";
import type { Accumulator, Reduction } from "../engine/reduction.js";
import { naturalOrder } from "../values/order.js";
import type { End } from "./answers.js";
import { Contenders } from "./contenders.js";
import { Ring } from "./ring.js";

/** A reduction whose accumulator follows a window. */
interface Follower {
  readonly reduction: Reduction;
  readonly population: boolean;
  readonly accumulator: Accumulator;
}

/** The newest numbers, with their extremes and with the totals that have been asked for. */
export class WindowTotals {
  readonly capacity: number;
  readonly values: Ring = new Ring();
  /** NaN is in neither, and no follower gets it. */
  readonly #lows = this.#contenders(-1);
  readonly #highs = this.#contenders(1);
  readonly #followers: Follower[] = [];
  #newestNaN = -1;
  /** No zero is older than this. It only moves forwards, so the search is amortised O(1). */
  #oldestZero = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get hasNaN(): boolean {
    return this.#newestNaN >= this.values.first;
  }

  /** Adds a number, which at capacity takes the place of the oldest. */
  push(value: number): void {
    if (this.values.length === this.capacity) this.#shift();
    const serial = this.values.end;
    this.values.push(value);
    if (Number.isNaN(value)) this.#newestNaN = serial;
    else {
      this.#lows.enter(serial);
      this.#highs.enter(serial);
      for (const { accumulator } of this.#followers) accumulator.add(value, value, serial);
    }
  }

  /** The first or last number at one end, NaN aside. */
  extreme(end: End, last?: boolean): number | undefined {
    const { values } = this;
    const { leader } = end < 0 ? this.#lows : this.#highs;
    if (leader < 0) return undefined;
    const newest = values.at(leader);
    // Of equal numbers, only 0 and -0 can be told apart.
    if (last || newest !== 0) return newest;
    this.#oldestZero = Math.max(this.#oldestZero, values.first);
    while (values.at(this.#oldestZero) !== 0) this.#oldestZero++;
    return values.at(this.#oldestZero);
  }

  /** A sum or a statistic of the numbers and `initial`, NaN aside; undefined if there are none. */
  total(reduction: Reduction, population: boolean, initial?: number): number | undefined {
    if (this.#lows.leader < 0) return undefined;
    const accumulator = this.#follow(reduction, population);
    if (initial !== undefined) accumulator.add(initial, initial, -1);
    const total = accumulator.result() as number;
    if (initial !== undefined) accumulator.remove?.(initial, -1);
    return total;
  }

  #shift(): void {
    const { oldest, first } = this.values;
    if (!Number.isNaN(oldest)) {
      this.#lows.leave(first);
      this.#highs.leave(first);
      for (const { accumulator } of this.#followers) accumulator.remove?.(oldest, first);
    }
    this.values.shift();
  }

  /** A total costs nothing until it is first asked for, and then one pass. */
  #follow(reduction: Reduction, population: boolean): Accumulator {
    for (const known of this.#followers) {
      if (known.reduction === reduction && known.population === population) {
        return known.accumulator;
      }
    }
    const accumulator = reduction.start(createCall(reduction, undefined, { population }));
    for (let serial = this.values.first; serial < this.values.end; serial++) {
      const value = this.values.at(serial);
      if (!Number.isNaN(value)) accumulator.add(value, value, serial);
    }
    this.#followers.push({ reduction, population, accumulator });
    return accumulator;
  }

  #contenders(end: End): Contenders {
    return new Contenders(this.values, end, true, naturalOrder, { name: "SlidingWindow" });
  }
}
