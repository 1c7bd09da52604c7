import { DECLINE, protocol } from "../protocol/symbols.js";
import { max, min } from "../reductions/extremes/min-max.js";
import { minmax } from "../reductions/extremes/minmax.js";
import { product } from "../reductions/product.js";
import { sum } from "../reductions/sum/sum.js";
import { delegate, delegateTotal, type End, orEmpty, type SequenceOptions } from "./delegate.js";
import { toNumber } from "./positions.js";
import { Printable } from "./printable.js";

/**
 * A finite, immutable row of numbers or of bigints that answers from a few facts about itself.
 * Each hook reduces a few items that decide for all.
 */
export abstract class Sequence<T extends number | bigint> extends Printable implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = ["last", "missing", "default", "initial"];

  /** The zero of the items' kind. */
  protected abstract zero(): T;
  /** How many items there are. */
  protected abstract count(): bigint;
  /** A few items, among them the one at `end`, or else both; nothing where there is no item. */
  protected abstract extremes(end?: End): readonly T[];
  /** Terms with the items' exact sum, or `DECLINE`; nothing where there is no item. */
  protected abstract terms(): readonly T[] | typeof DECLINE;

  abstract has(value: T): boolean;
  abstract [Symbol.iterator](): IterableIterator<T>;

  [protocol.min](options: SequenceOptions): T {
    return delegate(min, this.extremes("least"), orEmpty(options));
  }

  [protocol.max](options: SequenceOptions): T {
    return delegate(max, this.extremes("greatest"), orEmpty(options));
  }

  [protocol.minmax](options: SequenceOptions): [T, T] {
    return delegate(minmax, this.extremes(), orEmpty(options));
  }

  [protocol.sum](options: SequenceOptions): T | typeof DECLINE {
    const terms = this.terms();
    return terms === DECLINE ? DECLINE : delegateTotal<T>(sum, terms, options, this.zero());
  }

  [protocol.product](options: SequenceOptions): T | typeof DECLINE {
    return this.count() > 0n ? DECLINE : delegateTotal<T>(product, [], options, this.zero());
  }

  [protocol.any](): boolean {
    return this.extremes("least").some(Boolean) || this.extremes("greatest").some(Boolean);
  }

  [protocol.all](): boolean {
    return !this.has(this.zero());
  }

  [protocol.count](): number {
    return toNumber("count", "length", this.count());
  }

  [protocol.len](): number {
    return toNumber("len", "length", this.count());
  }
}
