import type { DECLINE } from "../protocol/symbols.js";
import { isExact } from "./positions.js";

/** The indices from `first` to `last`, both included, in that order: upward or downward. */
export interface Run {
  readonly first: bigint;
  readonly last: bigint;
}

/**
 * The endless row of items that a start and a step give. It never turns back and holds no `-0`,
 * but neighbours are equal where the step is finer than the numbers around them.
 */
export interface Progression<T> {
  item(index: bigint): T;
  /** An index near that of `value`, from which to search. */
  estimate(value: T): bigint;
  /** Reads a run by position without bigint arithmetic, where that gives the same items. */
  fastReader?(run: Run): ((position: number) => T) | undefined;
  /** A few terms whose exact sum is that of a run, or `DECLINE` where there is no closed form. */
  terms(run: Run): T[] | typeof DECLINE;
}

/** Item i is `start + i * step`, exactly. */
export class BigintProgression implements Progression<bigint> {
  constructor(
    readonly start: bigint,
    readonly step: bigint,
  ) {}

  item(index: bigint): bigint {
    return this.start + index * this.step;
  }

  estimate(value: bigint): bigint {
    return (value - this.start) / this.step;
  }

  terms({ first, last }: Run): [bigint] {
    const count = (first < last ? last - first : first - last) + 1n;
    return [((this.item(first) + this.item(last)) * count) / 2n];
  }

  /** Whether numbers can hold every item of a run. */
  fitsNumbers({ first, last }: Run): boolean {
    return isExact(this.item(first)) && isExact(this.item(last));
  }
}
