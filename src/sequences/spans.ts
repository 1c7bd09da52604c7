import { fail } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { compare } from "../reductions/compare.js";
import { Ascending } from "./ascending.js";
import { checkInteger, checkKind, checkPair } from "./checks.js";
import { integerTerms } from "./exact-terms.js";
import { printCall } from "./printable.js";
import { firstIndex } from "./search.js";

type Span<T> = readonly [start: T, stop: T];

/**
 * A set of integers, ascending, kept as spans from `start` up to but not including `stop`. Spans
 * that overlap or touch merge, and the `sum` of several sets is their union.
 *
 * Making it costs O(k log k) for k spans. Then `min`, `max`, `minmax`, `argmin`, `argmax`, `sum`,
 * `any` and `len` cost O(1), `all` O(log k), and a ranking the size of its result.
 *
 * @throws TypeError unless each span is a pair, and the bounds are all numbers or all bigints.
 * @throws RangeError for a reversed span, or a number that is no integer or is past 2^53.
 * @example
 * [...spans([3, 6], [10, 12])]; // [3, 4, 5, 10, 11]
 */
export function spans(...pairs: Span<number>[]): Spans<number>;
export function spans(...pairs: Span<bigint>[]): Spans<bigint>;
export function spans(...pairs: Span<number | bigint>[]): Spans<number | bigint> {
  for (const pair of pairs) {
    checkPair("spans", "[start, stop]", pair);
    const [start, stop] = pair;
    checkInteger("spans", "start", start, ["the first start", pairs[0][0]]);
    checkInteger("spans", "stop", stop, ["start", start]);
    if (start > stop) {
      fail({ name: "spans" }, `start ${start} is above stop ${stop}`, "swap them", RangeError);
    }
  }
  return new Spans(pairs, typeof pairs[0]?.[0] === "bigint" ? 0n : 0);
}

/** A set of integers, as `spans` returns it. */
export class Spans<T extends number | bigint = number> extends Ascending<T> {
  /** Ascending, none empty, and with a gap between each two. */
  readonly #spans: readonly Span<T>[];
  readonly #zero: T;
  readonly #count: bigint = 0n;
  readonly #total: bigint = 0n;

  /** @internal */
  constructor(pairs: readonly Span<T>[], zero: T) {
    super();
    this.#spans = merge(pairs, zero);
    this.#zero = zero;
    for (const span of this.#spans) {
      const [start, stop] = span.map(BigInt);
      this.#count += stop - start;
      this.#total += ((start + stop - 1n) * (stop - start)) / 2n;
    }
    Object.freeze(this);
  }

  /**
   * Whether an item is `=== value`, in O(log k) for k spans.
   *
   * @example
   * spans([3, 6]).has(6); // false
   */
  has(value: T): boolean {
    if (typeof value !== typeof this.#zero) return false;
    if (typeof value === "number" && !Number.isInteger(value)) return false;
    const all = this.#spans;
    const index = firstIndex((at) => at >= all.length || value < all[Number(at)][1], 0n);
    return index < all.length && all[Number(index)][0] <= value;
  }

  toString(): string {
    return printCall("spans", this.#spans);
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (const [start, stop] of this.#spans) {
      for (let item = start; item < stop; item++) yield item;
    }
  }

  /** The union, in O(k log k) for the k spans of both. */
  [protocol.add](other: Spans<T>): Spans<T> | typeof DECLINE {
    if (!(other instanceof Spans)) return DECLINE;
    if (other.#count === 0n) return this;
    if (this.#count === 0n) return other;
    checkKind("sum", "a bound", other.#zero, ["an earlier bound", this.#zero]);
    return new Spans([...this.#spans, ...other.#spans], this.#zero);
  }

  protected *descending(): Iterable<T> {
    for (let index = this.#spans.length - 1; index >= 0; index--) {
      const [start, stop] = this.#spans[index];
      for (let item = stop; item > start; ) yield --item as T;
    }
  }

  protected zero(): T {
    return this.#zero;
  }

  protected count(): bigint {
    return this.#count;
  }

  protected extremes(): readonly T[] {
    if (this.#count === 0n) return [];
    const [greatest] = this.descending();
    return [this.#spans[0][0], greatest];
  }

  protected terms(): readonly T[] {
    return this.#count > 0n ? integerTerms(this.#total, this.#zero) : [];
  }
}

function merge<T extends number | bigint>(pairs: readonly Span<T>[], zero: T): Span<T>[] {
  const merged: [T, T][] = [];
  for (const [start, stop] of pairs.toSorted((a, b) => compare(a[0], b[0]))) {
    if (start === stop) continue;
    const previous = merged.at(-1);
    // `|| zero` turns -0 into 0.
    if (!previous || previous[1] < start) merged.push([start || zero, stop]);
    else if (previous[1] < stop) previous[1] = stop;
  }
  return merged;
}
