import { fail } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { bindGenerator, unwrap } from "../values/proxies.js";
import { Ascending } from "./ascending.js";
import { checkInteger, checkKind, checkPair } from "./checks.js";
import { integerTerms } from "./exact-terms.js";
import { printCall } from "./printable.js";
import { firstIndex } from "./search.js";
import { type Span, SpanUnion } from "./span-union.js";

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
  return new Spans(SpanUnion.of(pairs, typeof pairs[0]?.[0] === "bigint" ? 0n : 0));
}

/** A set of integers, as `spans` returns it. */
export class Spans<T extends number | bigint = number> extends Ascending<T> {
  readonly #union: SpanUnion<T>;
  #measured?: { count: bigint; total: bigint };

  /** @internal */
  constructor(union: SpanUnion<T>) {
    super();
    this.#union = union;
    Object.freeze(this);
  }

  /**
   * Whether an item is `=== value`, in O(log k) for k spans.
   *
   * @example
   * spans([3, 6]).has(6); // false
   */
  has(value: T): boolean {
    if (typeof value !== typeof unwrap(this).#union.zero) return false;
    if (typeof value === "number" && !Number.isInteger(value)) return false;
    const all = unwrap(this).#union.spans;
    const index = firstIndex((at) => at >= all.length || value < all[Number(at)][1], 0n);
    return index < all.length && all[Number(index)][0] <= value;
  }

  toString(): string {
    return printCall("spans", unwrap(this).#union.spans);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return bindGenerator(unwrap(this).#ascending());
  }

  *#ascending(): Generator<T> {
    for (const [start, stop] of this.#union.spans) {
      for (let item = start; item < stop; item++) yield item;
    }
  }

  /** The union. A sum of sets costs O(k log k) for the k spans of all. */
  [protocol.add](other: Spans<T>): Spans<T> | typeof DECLINE {
    if (!(other instanceof Spans)) return DECLINE;
    const ours = unwrap(this).#union;
    const theirs = unwrap(other).#union;
    if (theirs.isEmpty) return this;
    if (ours.isEmpty) return other;
    checkKind("sum", "a bound", theirs.zero, ["an earlier bound", ours.zero]);
    return new Spans(ours.with(theirs));
  }

  protected *descending(): Iterable<T> {
    const all = unwrap(this).#union.spans;
    for (let index = all.length - 1; index >= 0; index--) {
      const [start, stop] = all[index];
      for (let item = stop; item > start; ) yield --item as T;
    }
  }

  protected zero(): T {
    return unwrap(this).#union.zero;
  }

  protected count(): bigint {
    return unwrap(this).#measure().count;
  }

  protected extremes(): readonly T[] {
    if (unwrap(this).#union.isEmpty) return [];
    const [greatest] = this.descending();
    return [unwrap(this).#union.spans[0][0], greatest];
  }

  protected terms(): readonly T[] {
    return unwrap(this).#union.isEmpty
      ? []
      : integerTerms(unwrap(this).#measure().total, this.zero());
  }

  #measure(): { count: bigint; total: bigint } {
    if (this.#measured) return this.#measured;
    const measured = { count: 0n, total: 0n };
    for (const span of this.#union.spans) {
      const [start, stop] = span.map(BigInt);
      measured.count += stop - start;
      measured.total += ((start + stop - 1n) * (stop - start)) / 2n;
    }
    this.#measured = measured;
    return measured;
  }
}
