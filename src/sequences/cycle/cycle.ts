import { EVERY_OPTION } from "../../engine/call.js";
import { checkCollected, unbounded } from "../../errors.js";
import { DECLINE, protocol } from "../../protocol/symbols.js";
import { max, min } from "../../reductions/extremes/min-max.js";
import { minmax } from "../../reductions/extremes/minmax.js";
import { argmax, argmin } from "../../reductions/extremes/positions.js";
import { count } from "../../reductions/statistics/count.js";
import { mean } from "../../reductions/statistics/mean.js";
import { mode } from "../../reductions/statistics/mode.js";
import { median, quantile } from "../../reductions/statistics/quantile.js";
import { stdev, variance } from "../../reductions/statistics/spread.js";
import { all, any } from "../../reductions/truth/any-all.js";
import { bindGenerator, unwrap } from "../../values/proxies.js";
import { awaitSelectors } from "../await-selectors.js";
import { delegate, orEmpty, type Reduction, type SequenceOptions } from "../delegate.js";
import { selectorsOf } from "../map-keys.js";
import { Printable, printCall } from "../printable.js";
import { type Ranking, ranker } from "../ranker.js";
import { settledTotal } from "../settled-totals.js";
import { take } from "../take.js";
import { lacksName } from "../values-of.js";
import { leaders } from "./leaders.js";
import { knownLeaders, knownTerms } from "./long-period.js";
import { collect, type Period, readPeriod } from "./period.js";
import { repeatedTotal } from "./repeated-totals.js";

/** Tells an empty cycle from one whose answer is `undefined`. */
const NO_ITEM: unique symbol = /* @__PURE__ */ Symbol("no item");

/**
 * The items over and over, without end; or nothing, if there are none. They are copied at once, so
 * an iterator will do. A finite sequence such as a `range` is kept without a copy.
 *
 * Each reduction costs one period, and takes `of`, `key` and `compare` to give the same answer
 * for the same item. Only `any` and `all` with a function scan, for as long as it takes. Of the
 * statistics, a period of several items has only `count`.
 *
 * @throws TypeError unless `items` is iterable; UnboundedError if it is an endless sequence.
 * @example
 * max(cycle([1, 3, 2])); // 3
 * sum(cycle([1, 3, 2])); // throws UnboundedError
 */
export function cycle<T>(items: Iterable<T>): Cycle<T> {
  const period = readPeriod(items);
  return new Cycle(period, Infinity, () => printCall("cycle", [period]));
}

/** Items that come round again, as `cycle` returns them. */
export class Cycle<T> extends Printable implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = [
    ...EVERY_OPTION,
    "variance:population",
    "stdev:population",
    "quantile:method",
    "median:method",
  ];

  readonly #period: Period<T>;
  /** Finite only for an empty period, or for one of a single item. */
  readonly #count: number;
  /** What a reduction is given: a lone item needs no order, so one that recurs stands twice. */
  readonly #deciders: Iterable<T>;
  readonly #print: () => string;

  /** @internal */
  constructor(period: Period<T>, count: number, print: () => string) {
    super();
    const head = take(period, 2);
    this.#period = period;
    this.#count = head.length > 0 ? count : 0;
    this.#deciders = head.length > 1 ? period : Array(Math.min(this.#count, 2)).fill(head[0]);
    this.#print = print;
    Object.freeze(this);
  }

  /**
   * Whether an item is `value`, as `Array.prototype.includes` has it, in at most one period.
   *
   * @example
   * cycle(["a", "b"]).has("b"); // true
   */
  has(value: T): boolean {
    const period = unwrap(this).#period;
    return (
      unwrap(this).#count > 0 && ("has" in period ? period.has(value) : period.includes(value))
    );
  }

  toString(): string {
    return unwrap(this).#print();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return bindGenerator(unwrap(this).#rounds());
  }

  *#rounds(): Generator<T> {
    for (let round = 0; round < this.#count; round++) yield* this.#period;
  }

  [protocol.min](options: SequenceOptions): T | typeof DECLINE {
    return unwrap(this).#answer("min", min, options);
  }

  [protocol.max](options: SequenceOptions): T | typeof DECLINE {
    return unwrap(this).#answer("max", max, options);
  }

  [protocol.minmax](options: SequenceOptions): [T, T] {
    return unwrap(this).#overPeriod(
      (items: Iterable<T>, given: SequenceOptions) =>
        delegate(minmax, items, unwrap(this).#orEmpty(given)),
      options,
    );
  }

  [protocol.argmin](options: SequenceOptions): number | undefined {
    return unwrap(this).#position("argmin", argmin, options);
  }

  [protocol.argmax](options: SequenceOptions): number | undefined {
    return unwrap(this).#position("argmax", argmax, options);
  }

  [protocol.sum](options: SequenceOptions): unknown {
    return unwrap(this).#total("sum", options);
  }

  [protocol.product](options: SequenceOptions): unknown {
    return unwrap(this).#total("product", options);
  }

  [protocol.any](options: SequenceOptions): boolean | typeof DECLINE {
    return unwrap(this).#truth(any, options);
  }

  [protocol.all](options: SequenceOptions): boolean | typeof DECLINE {
    return unwrap(this).#truth(all, options);
  }

  [protocol.len](): number {
    return unwrap(this).#count;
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

  [protocol.mean](options: SequenceOptions): unknown {
    return unwrap(this).#statistic("mean", mean, options);
  }

  [protocol.variance](options: SequenceOptions): unknown {
    return unwrap(this).#statistic("variance", variance, options);
  }

  [protocol.stdev](options: SequenceOptions): unknown {
    return unwrap(this).#statistic("stdev", stdev, options);
  }

  [protocol.median](options: SequenceOptions): unknown {
    return unwrap(this).#statistic("median", median, options);
  }

  [protocol.quantile](ps: readonly number[], options: SequenceOptions): unknown {
    const inEachPlace = (items: Iterable<T>, given: SequenceOptions): unknown => {
      const answer = quantile(items as never, 0, given as never) as unknown;
      return answer === NO_ITEM ? answer : ps.map(() => answer);
    };
    return unwrap(this).#statistic("quantile", inEachPlace, options);
  }

  [protocol.mode](options: SequenceOptions): unknown {
    return unwrap(this).#statistic("mode", mode, options);
  }

  [protocol.count](options: SequenceOptions): number {
    const self = unwrap(this);
    return self.#overPeriod(
      (items: Iterable<T>, given: SequenceOptions) =>
        delegate<number>(count, items, given) && self.#count,
      options,
    );
  }

  /** Every hook that looks at items returns from here, and calls `of` and `key` nowhere else. */
  #overPeriod<Answer>(reduction: Reduction, options: SequenceOptions): Answer {
    const items = this.#deciders;
    return awaitSelectors(items, options, (given) => delegate(reduction, items, given));
  }

  /** Where a name is absent, the period's own error is kept: it lists the names that there are. */
  #orEmpty(options: SequenceOptions, empty?: symbol): SequenceOptions {
    const head = take(this.#deciders, 1);
    const isAbsent = selectorsOf(options.of ?? options.key).some((name) => lacksName(head, name));
    return isAbsent ? options : orEmpty(options, empty);
  }

  /** Two copies of an item have the statistics of any more. Those of several depend on where one stops. */
  #statistic(name: string, reduction: Reduction, options: SequenceOptions): unknown {
    return take(this.#period, 2).length > 1 ? DECLINE : this.#answer(name, reduction, options);
  }

  #answer(name: string, reduction: Reduction, options: SequenceOptions): T | typeof DECLINE {
    return this.#overPeriod((items: Iterable<T>, given: SequenceOptions) => {
      const answer = delegate(reduction, items, this.#orEmpty(given, NO_ITEM));
      if (answer === NO_ITEM) return undefined;
      if (answer !== undefined || ("default" in given && given.default === undefined))
        return answer;
      // From a hook, `undefined` means that there is no item.
      if (this.#count < Infinity) return DECLINE;
      return unbounded(name, "only a scan could give the answer undefined");
    }, options);
  }

  #position(name: string, reduction: Reduction, options: SequenceOptions): number | undefined {
    return this.#overPeriod((items: Iterable<T>, given: SequenceOptions) => {
      // The library applies the caller's `default` to `undefined`.
      const asked = "default" in given ? { ...given, default: undefined } : this.#orEmpty(given);
      const position = delegate(reduction, items, asked);
      if (position === undefined || !given.last) return position;
      if (this.#count < Infinity) return this.#count - 1;
      return unbounded(name, "no item has a last position");
    }, options);
  }

  #total(name: "sum" | "product", options: SequenceOptions): unknown {
    return this.#overPeriod((items: Iterable<T>, given: SequenceOptions) => {
      if (this.#count === Infinity) {
        return settledTotal(name, knownTerms(name, items, given) ?? collect(name, items), 0, given);
      }
      return repeatedTotal(name, take(this.#period, 1)[0], this.#count, given);
    }, options);
  }

  #truth(reduction: Reduction, options: SequenceOptions): boolean | typeof DECLINE {
    if (this.#count === Infinity && typeof options.of === "function") return DECLINE;
    return this.#overPeriod(reduction, options);
  }

  #ranked(name: Ranking, n: number, options: SequenceOptions): T[] {
    if (this.#count <= 2) return this.#overPeriod(ranker(name, n), options);
    return this.#overPeriod((items: Iterable<T>, given: SequenceOptions) => {
      const first =
        knownLeaders(name, n, items, given) ?? leaders(name, collect(name, items), given);
      const length = first.length > 0 ? Math.min(n, this.#count) : 0;
      checkCollected(name, length);
      return Array.from({ length }, (_, position) => first[position % first.length]);
    }, options);
  }
}
