import type { DECLINE } from "../protocol/symbols.js";
import { isExact } from "./positions.js";

/** The indices from `first` to `last`, both included, in that order: upward or downward. */
export interface Indices {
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
  /** Reads the items at some indices by position without bigint arithmetic, where that gives the same items. */
  fastReader?(indices: Indices): ((position: number) => T) | undefined;
  /** A few terms whose exact sum is that of the items at some indices, or `DECLINE` where there is no closed form. */
  terms(indices: Indices): T[] | typeof DECLINE;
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

  terms({ first, last }: Indices): [bigint] {
    const count = (first < last ? last - first : first - last) + 1n;
    return [((this.item(first) + this.item(last)) * count) / 2n];
  }

  /** Whether numbers can hold the items at some indices. */
  fitsNumbers({ first, last }: Indices): boolean {
    return isExact(this.item(first)) && isExact(this.item(last));
  }
}
