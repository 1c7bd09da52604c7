import { checkCollected } from "../../errors.js";
import { DECLINE, protocol } from "../../protocol/symbols.js";
import { unwrap } from "../../values/proxies.js";
import { checkCount, checkFinite } from "../checks.js";
import { Cursor } from "../cursor.js";
import { delegate, type End, type SequenceOptions } from "../delegate.js";
import { multipleTerms } from "../exact-terms.js";
import { printCall } from "../printable.js";
import { type Ranking, ranker } from "../ranker.js";
import { Sequence } from "../sequence.js";
import { EndlessGeometric } from "./endless-geometric.js";
import { Powers } from "./powers.js";

/** The most items that are listed for a sum. Where more of them matter, the sum is scanned. */
const MAX_TERMS = 100_000;

/**
 * The `count` numbers or bigints of which item i is `first * ratio ** i`. `min`, `max`, `minmax`,
 * `any`, `all` and `len` need no scan, nor does the `sum` of bigints; that of numbers may scan.
 *
 * Without `count` it is endless, and answers as real numbers would, with no underflow: its `sum`
 * is `first / (1 - ratio)` for a ratio inside (-1, 1), and `geometric(1, 0.5)` has no least item.
 *
 * @throws TypeError unless `first` and `ratio` are both numbers or both bigints.
 * @throws RangeError where either is not finite, or `count` is no integer from 0 to 2^53.
 * @example
 * [...geometric(3, 2, 4)]; // [3, 6, 12, 24]
 * sum(geometric(1, 0.5)); // 2
 */
export function geometric(first: number, ratio: number): EndlessGeometric<number>;
export function geometric(first: bigint, ratio: bigint): EndlessGeometric<bigint>;
export function geometric(first: number, ratio: number, count: number): Geometric<number>;
export function geometric(first: bigint, ratio: bigint, count: number): Geometric<bigint>;
export function geometric(first: number, ratio: number, count?: number): Either<number>;
export function geometric(first: bigint, ratio: bigint, count?: number): Either<bigint>;
export function geometric(
  first: number | bigint,
  ratio: number | bigint,
  count?: number,
): Either<number | bigint> {
  checkFinite("geometric", "first", first);
  checkFinite("geometric", "ratio", ratio, ["first", first]);
  const powers = new Powers(first, ratio);
  if (count === undefined) return new EndlessGeometric(powers);
  checkCount("geometric", "count", count);
  return new Geometric(powers, count);
}

type Either<T extends number | bigint> = Geometric<T> | EndlessGeometric<T>;

/** What `geometric` returns with a count. */
export class Geometric<T extends number | bigint = number> extends Sequence<T> {
  static override readonly [protocol.accepts]: readonly string[] = [
    "missing",
    "missing:place",
    "reverse",
  ];

  readonly #powers: Powers<T>;
  readonly #count: number;

  /** @internal */
  constructor(powers: Powers<T>, count: number) {
    super();
    this.#powers = powers;
    this.#count = count;
    Object.freeze(this);
  }

  /**
   * Whether an item is `=== value`, in O(log count) steps.
   *
   * @example
   * geometric(3, 2, 4).has(12); // true
   */
  has(value: T): boolean {
    return unwrap(this).#powers.has(value, unwrap(this).#count);
  }

  toString(): string {
    const self = unwrap(this);
    return printCall("geometric", [self.#powers.first, self.#powers.ratio, self.#count]);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return unwrap(this).#prefix(unwrap(this).#count);
  }

  override [protocol.any](): boolean {
    return unwrap(this).#count > 0 && Boolean(unwrap(this).#powers.first);
  }

  [protocol.sorted](options: SequenceOptions): T[] {
    return unwrap(this).#ranked("sorted", Infinity, options);
  }

  [protocol.nsmallest](n: number, options: SequenceOptions): T[] {
    return unwrap(this).#ranked("nsmallest", n, options);
  }

  [protocol.nlargest](n: number, options: SequenceOptions): T[] {
    return unwrap(this).#ranked("nlargest", n, options);
  }

  protected zero(): T {
    return (typeof unwrap(this).#powers.first === "bigint" ? 0n : 0) as T;
  }

  protected count(): bigint {
    return BigInt(unwrap(this).#count);
  }

  protected extremes(end?: End): readonly T[] {
    return unwrap(this).#ends(1, end);
  }

  protected terms(): readonly T[] | typeof DECLINE {
    const self = unwrap(this);
    const count = self.#count;
    const { first, ratio, repeats, shrinks } = self.#powers;
    if (count === 0) return [];
    // The casts restore T, which the test of `first` has told.
    if (typeof first === "bigint") {
      if (ratio === 1n) return [(first * BigInt(count)) as T];
      return [(((self.#powers.item(count) as bigint) - first) / ((ratio as bigint) - 1n)) as T];
    }
    if (ratio === 1) return multipleTerms(first as number, count) as T[];
    // The items after these are zeros, or cancel in pairs.
    if (repeats) return [...self.#prefix(2 - (count % 2))];
    // Nothing changes the sum after an underflow, or after an overflow to each sign.
    const last = self.#powers.positionReaching((shrinks ? 0 : Infinity) as T, count) + 1;
    return last < Math.min(count, MAX_TERMS) ? [...self.#prefix(last + 1)] : DECLINE;
  }

  #ranked(name: Ranking, n: number, options: SequenceOptions): T[] {
    checkCollected(name, Math.min(n, this.#count));
    return delegate(
      ranker(name, n),
      this.#ends(n, name === "nlargest" ? "greatest" : "least"),
      options,
    );
  }

  /**
   * Items among which are the `n` least and the `n` greatest: twice as many from each end, since
   * signs may alternate, and in their order, since 0 and -0 tie. The last items may be huge, so they
   * are left out where only the `end` at which the row starts is wanted.
   */
  #ends(n: number, end?: End): T[] {
    const powers = this.#powers;
    if (end && powers.ratio > 0 && powers.startsAt(end)) {
      return [...this.#prefix(Math.min(n, this.#count))];
    }
    const length = Math.min(4 * n, this.#count);
    const gap = this.#count - length;
    return Array.from({ length }, (_, i) => this.#powers.item(i < 2 * n ? i : i + gap));
  }

  #prefix(length: number): Cursor<T> {
    return new Cursor((position) => this.#powers.item(position), length);
  }
}
