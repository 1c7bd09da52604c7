import { bindGenerator, unwrap } from "../../values/proxies.js";
import { Ascending } from "../ascending.js";
import type { End } from "../delegate.js";
import { integerTerms } from "../exact-terms.js";
import { printCall } from "../printable.js";
import { type Factor, inOrder } from "./in-order.js";
import { factorsOf, multiplyOut, readFactors } from "./read-factors.js";

/**
 * The positive divisors, ascending, of `n` or of the number with the factors `[prime, power]`. They
 * are numbers or bigints, as `n` or the primes are.
 *
 * Factoring costs about n^(1/4) steps, once. Then `min`, `max`, `minmax`, `argmin`, `argmax`, `sum`,
 * `any`, `all` and `len` come from the factors, and the first m divisors cost O(m log m).
 *
 * @throws RangeError unless `n` is an integer from 1 to 2^64 (2^53 as a number), each prime is one,
 * and each power is a whole number.
 * @throws TypeError for primes that mix numbers with bigints.
 * @example
 * [...divisors(12)]; // [1, 2, 3, 4, 6, 12]
 * len(divisors([[2n, 100], [3n, 9]])); // 1010
 */
export function divisors(n: number | readonly Factor<number>[]): Divisors<number>;
export function divisors(n: bigint | readonly Factor<bigint>[]): Divisors<bigint>;
export function divisors(
  n: number | bigint | readonly Factor<number | bigint>[],
): Divisors<number | bigint> {
  // `Array.isArray` does not narrow away a readonly array.
  const factors = Array.isArray(n) ? readFactors(n) : factorsOf(n as number | bigint);
  const isBigint = typeof (Array.isArray(n) ? n[0]?.[0] : n) === "bigint";
  return new Divisors<number | bigint>(factors, isBigint ? BigInt : Number);
}

/** The divisors of a number, as `divisors` returns them. */
export class Divisors<T extends number | bigint = number> extends Ascending<T> {
  readonly #factors: readonly Factor[];
  readonly #toItem: (value: bigint) => T;
  #multiplied?: bigint;

  /** @internal */
  constructor(factors: readonly Factor[], toItem: (value: bigint) => T) {
    super();
    this.#factors = factors;
    this.#toItem = toItem;
    Object.freeze(this);
  }

  /**
   * Whether an item is `=== value`, by one division.
   *
   * @example
   * divisors(12).has(4); // true
   */
  has(value: T): boolean {
    if (typeof value !== typeof this.zero()) return false;
    if (typeof value === "number" && !Number.isInteger(value)) return false;
    if (value <= 0) return false;
    // No prime divides the value more often than this, and the whole number may be huge.
    const bits = value.toString(2).length;
    const needed = unwrap(this).#factors.map(([prime, power]): Factor => {
      return [prime, Math.min(power, Math.floor(bits / (prime.toString(2).length - 1)))];
    });
    return multiplyOut(needed) % BigInt(value) === 0n;
  }

  toString(): string {
    const self = unwrap(this);
    const factors = self.#factors.map(([prime, power]) => [self.#toItem(prime), power]);
    return printCall("divisors", [factors.length > 0 ? factors : self.#toItem(1n)]);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return bindGenerator(unwrap(this).#ascending());
  }

  *#ascending(): Generator<T> {
    for (const divisor of inOrder(this.#factors)) yield this.#toItem(divisor);
  }

  protected *descending(): Iterable<T> {
    const self = unwrap(this);
    for (const divisor of inOrder(self.#factors)) yield self.#toItem(self.#n() / divisor);
  }

  protected zero(): T {
    return unwrap(this).#toItem(0n);
  }

  protected count(): bigint {
    return unwrap(this).#factors.reduce((count, [, power]) => count * (BigInt(power) + 1n), 1n);
  }

  protected extremes(end?: End): readonly T[] {
    const self = unwrap(this);
    if (end === "least") return [self.#toItem(1n)];
    return [self.#toItem(1n), self.#toItem(self.#n())];
  }

  protected terms(): readonly T[] {
    let total = 1n;
    for (const [prime, power] of unwrap(this).#factors) {
      total *= (prime ** (BigInt(power) + 1n) - 1n) / (prime - 1n);
    }
    return integerTerms(total, this.zero());
  }

  /** Put off until it is needed, since `len` and the least divisors do without it. */
  #n(): bigint {
    this.#multiplied ??= multiplyOut(this.#factors);
    return this.#multiplied;
  }
}
