import { EVERY_OPTION } from "../engine/call.js";
import { checkCollected, refuseEndless, unbounded } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { max, min } from "../reductions/extremes/min-max.js";
import { minmax } from "../reductions/extremes/minmax.js";
import { argmax, argmin } from "../reductions/extremes/positions.js";
import { product } from "../reductions/product.js";
import { sum } from "../reductions/sum/sum.js";
import { all, any } from "../reductions/truth/any-all.js";
import { unwrap } from "../values/proxies.js";
import { awaitSelectors } from "./await-selectors.js";
import { Cursor } from "./cursor.js";
import { delegate, type End, orEmpty, type Reduction, type SequenceOptions } from "./delegate.js";
import { Printable } from "./printable.js";
import { type Ranking, ranker } from "./ranker.js";
import { settledTotal } from "./settled-totals.js";

/** An extreme that exists is among this many items at the start. */
const HEAD = 2;

/**
 * An endless row of numbers or of bigints in which every second item moves one way, or stays. So a
 * short prefix decides each question that has an answer.
 */
export abstract class Endless<T extends number | bigint> extends Printable implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = EVERY_OPTION;

  protected abstract item(position: number): T;
  /** Whether the third and the fourth item come round for ever. */
  protected abstract repeats(): boolean;
  /** Whether items that do not repeat have one at this end. */
  protected abstract reaches(end: End): boolean;
  /** What items that do not repeat add up to, if they converge. */
  protected abstract limit(): T | undefined;
  /** The last position of the extreme at `position`, among items that do not repeat. */
  protected abstract lastTie(name: string, position: number): number;

  abstract has(value: T): boolean;

  [Symbol.iterator](): IterableIterator<T> {
    return unwrap(this).#prefix(Infinity);
  }

  [protocol.min](options: SequenceOptions): T {
    return unwrap(this).#extreme("min", min, ["least"], options);
  }

  [protocol.max](options: SequenceOptions): T {
    return unwrap(this).#extreme("max", max, ["greatest"], options);
  }

  [protocol.minmax](options: SequenceOptions): [T, T] {
    return unwrap(this).#extreme("minmax", minmax, ["least", "greatest"], options);
  }

  [protocol.argmin](options: SequenceOptions): number | undefined {
    return unwrap(this).#position("argmin", argmin, "least", options);
  }

  [protocol.argmax](options: SequenceOptions): number | undefined {
    return unwrap(this).#position("argmax", argmax, "greatest", options);
  }

  [protocol.nsmallest](n: number, options: SequenceOptions): T[] {
    return unwrap(this).#ranked("nsmallest", "least", n, options);
  }

  [protocol.nlargest](n: number, options: SequenceOptions): T[] {
    return unwrap(this).#ranked("nlargest", "greatest", n, options);
  }

  [protocol.sorted](): T[] {
    return refuseEndless("sorted");
  }

  [protocol.sum](options: SequenceOptions): T {
    if (this.repeats()) return unwrap(this).#settled("sum", options);
    const limit = options.of === undefined ? this.limit() : undefined;
    return delegate(sum, [limit ?? unbounded("sum", "no prefix decides its sum")], options);
  }

  [protocol.product](options: SequenceOptions): T {
    if (this.repeats()) return unwrap(this).#settled("product", options);
    if (options.of === undefined && !this.item(0))
      return delegate(product, unwrap(this).#prefix(1), options);
    return unbounded("product", "no prefix decides its product");
  }

  [protocol.any](options: SequenceOptions): boolean | typeof DECLINE {
    if (typeof options.of === "function") return DECLINE;
    return delegate<boolean>(any, unwrap(this).#prefix(HEAD), options);
  }

  [protocol.all](options: SequenceOptions): boolean | typeof DECLINE {
    if (typeof options.of === "function") return DECLINE;
    // Every number has the same properties.
    if (options.of !== undefined) return delegate<boolean>(all, unwrap(this).#prefix(1), options);
    return !this.has((typeof this.item(0) === "bigint" ? 0n : 0) as T);
  }

  [protocol.count]({ of }: SequenceOptions): number | typeof DECLINE {
    return of === undefined ? Infinity : DECLINE;
  }

  [protocol.len](): number {
    return Infinity;
  }

  #prefix(length: number): Cursor<T> {
    return new Cursor((position) => this.item(position), length);
  }

  #checkDecided(name: string, ends: End[], { of, key, compare }: SequenceOptions): void {
    if (this.repeats()) return;
    if ((of ?? key ?? compare) !== undefined) {
      unbounded(name, 'with "of", "key" or "compare" no prefix decides');
    }
    for (const end of ends) if (!this.reaches(end)) unbounded(name, `it has no ${end} item`);
  }

  #deciders(name: string, ends: End[], options: SequenceOptions): Iterable<T> {
    this.#checkDecided(name, ends, options);
    return this.#prefix(this.repeats() ? HEAD + 2 : HEAD);
  }

  /** Only items that repeat get as far as `of` and `key`, and the first few are all that there are. */
  #awaiting<Answer>(options: SequenceOptions, run: (given: SequenceOptions) => Answer): Answer {
    return awaitSelectors(this.#prefix(HEAD + 2), options, run);
  }

  #extreme<Answer>(
    name: string,
    reduction: Reduction,
    ends: End[],
    options: SequenceOptions,
  ): Answer {
    return this.#awaiting(options, (given) =>
      delegate<Answer>(reduction, this.#deciders(name, ends, given), orEmpty(given)),
    );
  }

  #position(
    name: string,
    reduction: Reduction,
    end: End,
    options: SequenceOptions,
  ): number | undefined {
    return this.#awaiting(options, (given) => {
      const items = this.#deciders(name, [end], given);
      const repeats = this.repeats();
      const asked = { ...given, last: repeats && options.last, default: undefined };
      const position = delegate<number | undefined>(reduction, items, asked);
      // The hook accepts `default`, but the library applies it to `undefined` all the same.
      if (position === undefined || !options.last) return position;
      if (!repeats) return this.lastTie(name, position);
      return position < HEAD ? position : unbounded(name, `its ${end} item has no last position`);
    });
  }

  #ranked(name: Ranking, end: End, n: number, options: SequenceOptions): T[] {
    this.#checkDecided(name, [end], options);
    checkCollected(name, n);
    return this.#awaiting(options, (given) =>
      delegate(ranker(name, n), this.#prefix(HEAD + 2 * n), given),
    );
  }

  #settled(name: "sum" | "product", options: SequenceOptions): T {
    return this.#awaiting(
      options,
      (given) => settledTotal(name, [...this.#prefix(HEAD + 2)], HEAD, given) as T,
    );
  }
}
