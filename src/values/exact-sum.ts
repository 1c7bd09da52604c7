import { WideSum } from "./wide-sum.js";

/** Below this, no step of `roundingError` can overflow. */
const SAFE = 2 ** 1000;

/**
 * A sum of doubles without error, rounded only when it is read.
 *
 * The exact total is `high + low + rest`. The first two hold about 106 bits, which is all that
 * most data needs; what they cannot hold spills into `rest`.
 */
export class ExactSum {
  high = 0;
  low = 0;
  /** `rest` is no larger than this, but for the rounding of this sum of sizes. */
  slack = 0;
  private rest: WideSum | undefined = undefined;
  /** The sum of the terms that are NaN or infinite, and 0 while there are none. */
  special = 0;
  /** How many there are of each, so that one can leave again. */
  private specials: Map<number, number> | undefined = undefined;

  add(term: number): void {
    const high = this.high + term;
    if (Math.abs(high) < SAFE) {
      const error = roundingError(this.high, term, high);
      const low = this.low + error;
      const lost = roundingError(this.low, error, low);
      this.high = high;
      this.low = low;
      if (lost !== 0) this.spill(lost);
    } else if (Number.isFinite(term)) this.spill(term);
    else this.countSpecial(term, 1);
  }

  /** Takes out a term that was added. It leaves no trace. */
  remove(term: number): void {
    if (Number.isFinite(term)) this.add(-term);
    else this.countSpecial(term, -1);
  }

  /** The nearest double, ties to even. A zero is always +0. */
  value(): number {
    if (this.special !== 0) return this.special;
    if (this.rest === undefined) return this.high + this.low;
    const { high, low } = this;
    const margin = 2 * this.slack + Math.abs(low) * 2 ** -51;
    const above = high + (low + margin);
    return above === high + (low - margin) ? above : this.tighten();
  }

  /** Leaves as much of the finite terms in `high` and `low` as they can hold, and returns their sum. */
  tighten(): number {
    const { high, low, rest } = this;
    if (rest === undefined) {
      this.high = high + low;
      this.low = roundingError(high, low, this.high);
      return this.high;
    }
    rest.add(high);
    rest.add(low);
    const value = rest.value();
    this.high = Math.abs(value) < SAFE ? value : 0;
    rest.add(-this.high);
    this.low = Math.abs(value) < SAFE ? rest.value() : 0;
    rest.add(-this.low);
    this.slack = Math.abs(rest.value());
    if (this.slack === 0) this.rest = undefined;
    return value;
  }

  /** `rest`, as whole numbers that each count by a power of two. */
  spilt(): [digit: number, exponent: number][] {
    return this.rest?.terms() ?? [];
  }

  private countSpecial(term: number, step: 1 | -1): void {
    this.specials ??= new Map();
    this.specials.set(term, (this.specials.get(term) ?? 0) + step);
    this.special = 0;
    for (const [special, count] of this.specials) if (count > 0) this.special += special;
  }

  private spill(term: number): void {
    this.rest ??= new WideSum();
    this.rest.add(term);
    this.slack += Math.abs(term);
  }
}

/** Exactly `a + b - sum`, where `sum` is the rounded `a + b` (Knuth's TwoSum). */
export function roundingError(a: number, b: number, sum: number): number {
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}

/** Whether `a + b` is finite and needs no rounding. Taking the larger away again is always exact. */
export function isExactSum(a: number, b: number): boolean {
  return a + b - a === b && a + b - b === a;
}
