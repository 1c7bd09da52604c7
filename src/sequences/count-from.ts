import { unwrap } from "../values/proxies.js";
import { checkExact } from "./checks.js";
import type { End } from "./delegate.js";
import { Endless } from "./endless.js";
import { progressionOf } from "./number-progression.js";
import { toNumber } from "./positions.js";
import { printCall } from "./printable.js";
import type { Progression } from "./progression.js";
import { firstIndex } from "./search.js";

/** The positions that are read without bigint arithmetic, where the items allow it. */
const FAST_POSITIONS = 2 ** 32;

/**
 * The endless row of numbers or bigints from `start` (0), `step` (1) apart, with the same items as
 * a `range`. It answers for the end at which it starts, in O(1) or in the size of the result.
 *
 * @throws TypeError unless the arguments are both numbers or both bigints.
 * @throws RangeError for a number that is not finite or is past 2^53.
 * @example
 * nsmallest(3, countFrom(10, 5)); // [10, 15, 20]
 * max(countFrom()); // throws UnboundedError
 */
export function countFrom(start?: number, step?: number): CountFrom<number>;
export function countFrom(start: bigint, step?: bigint): CountFrom<bigint>;
export function countFrom(
  start: number | bigint = 0,
  step: number | bigint = typeof start === "bigint" ? 1n : 1,
): CountFrom<number | bigint> {
  checkExact("countFrom", "start", start);
  checkExact("countFrom", "step", step, ["start", start]);
  return new CountFrom(start, step);
}

/** Evenly spaced numbers or bigints without end, as `countFrom` returns them. */
export class CountFrom<T extends number | bigint = number> extends Endless<T> {
  readonly #step: T;
  readonly #progression: Progression<T>;
  readonly #readFast: ((position: number) => T) | undefined;

  /** @internal */
  constructor(start: T, step: T) {
    super();
    this.#step = step;
    this.#progression = progressionOf(start, step);
    this.#readFast = this.#progression.fastReader?.({ first: 0n, last: BigInt(FAST_POSITIONS) });
    Object.freeze(this);
  }

  /**
   * Whether an item is `=== value`, without a scan.
   *
   * @example
   * countFrom(0, 0.1).has(0.3); // true
   */
  has(value: T): boolean {
    const self = unwrap(this);
    if (typeof value !== typeof self.#step) return false;
    if (typeof value === "number" && !Number.isFinite(value)) return false;
    if (this.repeats()) return value === this.item(0);
    const index = self.#search(value, (item) => (self.#step > 0 ? item >= value : item <= value));
    return self.#progression.item(index) === value;
  }

  toString(): string {
    return printCall("countFrom", [this.item(0), unwrap(this).#step]);
  }

  protected item(position: number): T {
    const self = unwrap(this);
    if (self.#readFast && position <= FAST_POSITIONS) return self.#readFast(position);
    return self.#progression.item(BigInt(position));
  }

  protected repeats(): boolean {
    return !unwrap(this).#step;
  }

  protected reaches(end: End): boolean {
    return unwrap(this).#step > 0 === (end === "least");
  }

  protected limit(): undefined {
    return undefined;
  }

  /** Neighbours are equal where the step is finer than the numbers around them. */
  protected lastTie(name: string): number {
    const start = this.item(0);
    return toNumber(name, "position", unwrap(this).#search(start, (item) => item !== start) - 1n);
  }

  #search(near: T, holds: (item: T) => boolean): bigint {
    const progression = this.#progression;
    return firstIndex((index) => holds(progression.item(index)), progression.estimate(near));
  }
}
