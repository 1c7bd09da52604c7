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
  private high = 0;
  private low = 0;
  private rest: WideSum | undefined;
  /** The sum of the terms that are NaN or infinite, and 0 while there are none. */
  special = 0;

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
    else this.special += term;
  }

  /** The nearest double, ties to even. A zero is always +0. */
  value(): number {
    if (this.special !== 0) return this.special;
    if (this.rest === undefined) return this.high + this.low;
    this.rest.add(this.high);
    this.rest.add(this.low);
    this.high = this.low = 0;
    return this.rest.value();
  }

  private spill(term: number): void {
    this.rest ??= new WideSum();
    this.rest.add(term);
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
