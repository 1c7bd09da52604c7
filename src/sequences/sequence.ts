import { DECLINE, protocol } from "../protocol/symbols.js";
import { max, min } from "../reductions/extremes.js";
import { minmax } from "../reductions/minmax.js";
import { product } from "../reductions/product.js";
import { sum } from "../reductions/sum.js";
import { toNumber } from "./positions.js";

const inspect: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** The options that a sequence's hooks are handed. */
export interface SequenceOptions {
  readonly last?: boolean;
  readonly missing?: "skip" | "throw";
  readonly default?: unknown;
  readonly initial?: unknown;
}

/**
 * An immutable row of numbers or of bigints that answers from a few facts about itself. A hook
 * reduces a short stand-in for the items with the caller's options, so that ties, `default` and
 * `initial` mean just what they mean in a scan.
 */
export abstract class Sequence<T extends number | bigint> implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = ["last", "missing", "default", "initial"];

  /** The zero of the items' kind. */
  protected abstract zero(): T;
  /** How many items there are. */
  protected abstract count(): bigint;
  /** The least and the greatest item; nothing where there is no item. */
  protected abstract extremes(): readonly T[];
  /** Terms with the items' exact sum, or `DECLINE`; nothing where there is no item. */
  protected abstract terms(): readonly T[] | typeof DECLINE;

  abstract has(value: T): boolean;
  abstract [Symbol.iterator](): IterableIterator<T>;
  abstract toString(): string;

  [protocol.min](options: SequenceOptions): T {
    return reduce(min, this.extremes(), options);
  }

  [protocol.max](options: SequenceOptions): T {
    return reduce(max, this.extremes(), options);
  }

  [protocol.minmax](options: SequenceOptions): [T, T] {
    return reduce(minmax, this.extremes(), options);
  }

  [protocol.sum](options: SequenceOptions): T | typeof DECLINE {
    const terms = this.terms();
    return terms === DECLINE ? DECLINE : this.#fold(sum, terms, options);
  }

  [protocol.product](options: SequenceOptions): T | typeof DECLINE {
    return this.count() > 0n ? DECLINE : this.#fold(product, [], options);
  }

  [protocol.any](): boolean {
    return this.extremes().some(Boolean);
  }

  [protocol.all](): boolean {
    return !this.has(this.zero());
  }

  [protocol.len](): number {
    return toNumber("len", "length", this.count());
  }

  /** @internal */
  [inspect](): string {
    return this.toString();
  }

  /** An empty array cannot tell that its sum or product should be a bigint, but a sequence can. */
  #fold(reduction: Reduction, items: readonly T[], options: SequenceOptions): T {
    const isBare = items.length === 0 && !("default" in options) && options.initial === undefined;
    if (!isBare || typeof this.zero() === "number") return reduce(reduction, items, options);
    return BigInt(reduce<number>(reduction, items, options)) as T;
  }
}

type Reduction = (items: never, options: never) => unknown;

/** The casts stand for the outer call, whose own types say what `default` and `initial` add. */
function reduce<Answer>(reduction: Reduction, items: unknown, options: SequenceOptions): Answer {
  return reduction(items as never, options as never) as Answer;
}
