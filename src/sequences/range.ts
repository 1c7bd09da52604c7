import { checkCollected } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { dyadic, times } from "../values/dyadic.js";
import { roundSpread } from "../values/moments.js";
import { between, farPlaceOf, type Method, quantileAt } from "../values/place.js";
import { unwrap } from "../values/proxies.js";
import { Cursor } from "./cursor.js";
import { isExact, readPosition, toNumber } from "./positions.js";
import type { Indices } from "./progression.js";
import { RangeLine } from "./range-line.js";
import { Sequence } from "./sequence.js";

/**
 * The numbers or bigints from `start` (0) up to but not including `stop`, `step` (1) apart, as in
 * Python. A negative step counts down. The range is immutable and reusable, and takes O(1) memory.
 *
 * A fractional range holds the decimals as they were written: where `start` and `step` print with
 * at most 15 significant digits, each item is the number nearest to the exact decimal. Otherwise
 * item i is `start + i * step`. A step of 15 digits or more that is `(stop - start) / n` gives n items.
 *
 * `min`, `max`, `minmax`, `argmin`, `argmax`, `sum`, `any`, `all`, `len` and the statistics cost O(1);
 * `sorted`, `nsmallest` and `nlargest` cost the size of their result. Where the items are rounded, as
 * tenths are, `sum`, `mean`, `variance`, `stdev` and `mode` scan.
 *
 * @throws TypeError unless the arguments are all numbers or all bigints.
 * @throws RangeError for a zero step, or a number that is not finite or is past 2^53.
 * @example
 * max(range(1e12)); // 999999999999
 * [...range(0, 0.4, 0.1)]; // [0, 0.1, 0.2, 0.3]
 */
export function range(stop: number): Range<number>;
export function range(start: number, stop: number, step?: number): Range<number>;
export function range(stop: bigint): Range<bigint>;
export function range(start: bigint, stop: bigint, step?: bigint): Range<bigint>;
export function range(...bounds: (number | bigint | undefined)[]): Range<number | bigint> {
  const [zero, one] = typeof bounds[0] === "bigint" ? [0n, 1n] : [0, 1];
  // Arguments are counted, so a stop that is undefined by accident is refused.
  const [start, stop, step = one] = bounds.length < 2 ? [zero, bounds[0]] : bounds;
  // The line checks its arguments.
  const line = new RangeLine(start as number | bigint, stop as number | bigint, step);
  return new Range(line, 0n, line.count, false);
}

/** Evenly spaced numbers or bigints, as `range` returns them. */
export class Range<T extends number | bigint = number> extends Sequence<T> {
  static override readonly [protocol.accepts]: readonly string[] = [
    "last",
    "missing",
    "missing:place",
    "reverse",
    "variance:population",
    "stdev:population",
    "quantile:method",
    "median:method",
  ];

  readonly #line: RangeLine<T>;
  /** The items are those at the line's indices from `#low` up to but not including `#high`. */
  readonly #low: bigint;
  readonly #high: bigint;
  readonly #reversed: boolean;
  readonly #extremes: readonly T[] = [];
  #terms?: readonly T[] | typeof DECLINE;

  /** @internal */
  constructor(line: RangeLine<T>, low: bigint, high: bigint, reversed: boolean) {
    super();
    this.#line = line;
    this.#low = low;
    this.#high = high;
    this.#reversed = reversed;
    if (low < high) {
      const ends = [line.progression.item(low), line.progression.item(high - 1n)];
      this.#extremes = line.rises ? ends : ends.reverse();
    }
    Object.freeze(this);
  }

  /**
   * The item at a position, or `undefined` outside the range, in O(1). A negative position counts
   * from the end.
   *
   * @throws RangeError for a number that is fractional or past 2^53.
   * @example
   * range(0, 50, 10).at(-1); // 40
   */
  at(position: number | bigint): T | undefined {
    const offset = readPosition("range.at", position, this.count());
    if (offset < 0n || offset >= this.count()) return undefined;
    return unwrap(this).#line.progression.item(unwrap(this).#indexAt(offset));
  }

  /**
   * Whether an item is `=== value`, without a scan.
   *
   * @example
   * range(0, 1, 0.1).has(0.3); // true
   */
  has(value: T): boolean {
    return unwrap(this).#find(value, false) >= 0n;
  }

  /**
   * The position of the first item that is `=== value`, or -1, without a scan.
   *
   * @throws RangeError where the position is past 2^53.
   * @example
   * range(0, 50, 10).indexOf(30); // 3
   */
  indexOf(value: T): number {
    return toNumber("range.indexOf", "position", unwrap(this).#find(value, false));
  }

  /**
   * The range of the items from position `start` up to but not including `end`, in O(1). Negative
   * positions count from the end, as for an array.
   *
   * @throws RangeError for a number that is fractional or past 2^53.
   * @example
   * [...range(10).slice(-3)]; // [7, 8, 9]
   */
  slice(start: number | bigint = 0, end: number | bigint = Infinity): Range<T> {
    const self = unwrap(this);
    const count = this.count();
    const from = within(readPosition("range.slice", start, count), 0n, count);
    const to = within(readPosition("range.slice", end, count), from, count);
    return self.#reversed
      ? new Range(self.#line, self.#high - to, self.#high - from, true)
      : new Range(self.#line, self.#low + from, self.#low + to, false);
  }

  /**
   * The range of the same items in the opposite order, in O(1).
   *
   * @example
   * [...range(3).toReversed()]; // [2, 1, 0]
   */
  toReversed(): Range<T> {
    const self = unwrap(this);
    return new Range(self.#line, self.#low, self.#high, !self.#reversed);
  }

  /**
   * An expression that gives this range.
   *
   * @example
   * `${range(0, 1, 0.1).slice(2)}`; // "range(0, 1, 0.1).slice(2, 10)"
   */
  toString(): string {
    const self = unwrap(this);
    const ends = [self.#low, self.#high].map((index) => `${index}${isExact(index) ? "" : "n"}`);
    const slice = this.count() < self.#line.count ? `.slice(${ends.join(", ")})` : "";
    return `${self.#line}${slice}${self.#reversed ? ".toReversed()" : ""}`;
  }

  [Symbol.iterator](): IterableIterator<T> {
    const self = unwrap(this);
    const { progression } = self.#line;
    const read =
      progression.fastReader?.(self.#indices()) ??
      ((position: number) => progression.item(self.#indexAt(BigInt(position))));
    return new Cursor(read, Number(this.count()));
  }

  [protocol.argmin]({ last = false }: { readonly last?: boolean }): number | undefined {
    return unwrap(this).#positionOfExtreme("argmin", unwrap(this).#extremes[0], last);
  }

  [protocol.argmax]({ last = false }: { readonly last?: boolean }): number | undefined {
    return unwrap(this).#positionOfExtreme("argmax", unwrap(this).#extremes[1], last);
  }

  [protocol.sorted]({ reverse = false }: { readonly reverse?: boolean }): T[] {
    return unwrap(this).#ranked("sorted", Infinity, reverse);
  }

  [protocol.nsmallest](n: number): T[] {
    return unwrap(this).#ranked("nsmallest", n, false);
  }

  [protocol.nlargest](n: number): T[] {
    return unwrap(this).#ranked("nlargest", n, true);
  }

  [protocol.mean](): Answer<number> {
    const [least, greatest] = this.extremes();
    return unwrap(this).#ifEven(() => between(least, greatest, 1, 2));
  }

  [protocol.variance]({ population = false }: SpreadOptions): Answer<number> {
    return unwrap(this).#spread(population, false);
  }

  [protocol.stdev]({ population = false }: SpreadOptions): Answer<number> {
    return unwrap(this).#spread(population, true);
  }

  [protocol.quantile](
    ps: readonly number[],
    { method = "linear" }: { readonly method?: Method },
  ): unknown[] | undefined {
    if (this.count() === 0n) return undefined;
    const ascending = unwrap(this).#ordered(false);
    return ps.map((p) => {
      const place = farPlaceOf(p, this.count());
      return quantileAt(place, method, (offset) => ascending.at(place.index + BigInt(offset)));
    });
  }

  [protocol.mode](): Answer<T> {
    return unwrap(this).#ifEven(() => this.at(0));
  }

  protected zero(): T {
    return unwrap(this).#line.zero;
  }

  protected count(): bigint {
    return unwrap(this).#high - unwrap(this).#low;
  }

  protected extremes(): readonly T[] {
    return unwrap(this).#extremes;
  }

  protected terms(): readonly T[] | typeof DECLINE {
    const self = unwrap(this);
    self.#terms ??= this.count() > 0n ? self.#line.progression.terms(self.#indices()) : [];
    return self.#terms;
  }

  /** An answer that holds where no item is rounded, so that all lie exactly one step apart. */
  #ifEven<A>(answer: () => A): Answer<A> {
    if (this.count() === 0n) return undefined;
    return this.terms() === DECLINE ? DECLINE : answer();
  }

  #spread(population: boolean, root: boolean): Answer<number> {
    return this.#ifEven(() => {
      const n = this.count();
      const step = dyadic(this.#line.step);
      // For n items that lie 1 apart, nΣx² - (Σx)² is n²(n² - 1) / 12.
      const scatter = times(times(step, step), dyadic((n * n * (n * n - 1n)) / 12n));
      return roundSpread(n, scatter, { population, root });
    });
  }

  #indexAt(position: bigint): bigint {
    return this.#reversed ? this.#high - 1n - position : this.#low + position;
  }

  #indices(): Indices {
    return { first: this.#indexAt(0n), last: this.#indexAt(this.count() - 1n) };
  }

  /** The position of the first or the last item that is `value`, or -1. */
  #find(value: T, last: boolean): bigint {
    const line = this.#line;
    const [least, greatest] = this.#extremes;
    if (typeof value !== typeof line.zero || !(least <= value && value <= greatest)) return -1n;
    const found =
      last === this.#reversed ? line.indexReaching(value) : line.indexPassing(value) - 1n;
    // Equal items may go on outside a slice.
    const index = within(found, this.#low, this.#high - 1n);
    if (line.progression.item(index) !== value) return -1n;
    return this.#reversed ? this.#high - 1n - index : index - this.#low;
  }

  #positionOfExtreme(name: string, extreme: T | undefined, last: boolean): number | undefined {
    if (extreme === undefined) return undefined;
    return toNumber(name, "position", this.#find(extreme, last));
  }

  /** The first `n` items in order. Equal items cannot be told apart, so any order is stable. */
  #ranked(name: string, n: number, greatestFirst: boolean): T[] {
    const count = Math.max(0, Math.min(n, Number(this.count())));
    checkCollected(name, count);
    return [...this.#ordered(greatestFirst).slice(0, count)];
  }

  #ordered(greatestFirst: boolean): Range<T> {
    return new Range(this.#line, this.#low, this.#high, this.#line.rises === greatestFirst);
  }
}

type Answer<A> = A | undefined | typeof DECLINE;
type SpreadOptions = { readonly population?: boolean };

function within(value: bigint, low: bigint, high: bigint): bigint {
  if (value < low) return low;
  return value > high ? high : value;
}
