import type { Call, Reduction } from "../engine/reduction.js";
import { fail } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { MAX, MIN } from "../reductions/extremes/min-max.js";
import { MINMAX } from "../reductions/extremes/minmax.js";
import { ARGMAX, ARGMIN } from "../reductions/extremes/positions.js";
import { PRODUCT } from "../reductions/product.js";
import { COUNT } from "../reductions/statistics/count.js";
import { MEAN } from "../reductions/statistics/mean.js";
import { MODE } from "../reductions/statistics/mode.js";
import { MEDIAN, QUANTILE } from "../reductions/statistics/quantile.js";
import { unlessEmpty } from "../reductions/statistics/question.js";
import { STDEV, VARIANCE } from "../reductions/statistics/spread.js";
import { SUM } from "../reductions/sum/sum.js";
import { ALL, ANY } from "../reductions/truth/any-all.js";
import { orEmpty } from "../sequences/delegate.js";
import { Printable } from "../sequences/printable.js";
import { bindGenerator, unwrap } from "../values/proxies.js";
import { readFills, reduceAlong } from "./along.js";
import { addresses, type Layout, sizeOf } from "./layout.js";
import { reduceWhole } from "./lines.js";
import { nest } from "./nested.js";
import { printTensor } from "./print.js";
import { viewOf } from "./store.js";
import type {
  AxisOption,
  ExtremeOptions,
  LaneOptions,
  Nested,
  Options,
  PositionOptions,
  QuantileOptions,
  SpreadOptions,
  Store,
  TotalOptions,
} from "./types.js";

type Handed = Options & { readonly axis?: unknown; readonly method?: unknown };

/**
 * An n-dimensional view of numbers, iterated in row-major order. With `axis`, a reduction gives a
 * tensor without that axis; those of `any` and `all` hold booleans. Each reduction is O(n).
 *
 * @example
 * argmax(tensor([[1, 5], [4, 2]]), { axis: 0 }).toArray(); // [1, 0]
 */
export class Tensor<T extends number | boolean = number> extends Printable implements Iterable<T> {
  static readonly [protocol.accepts]: readonly string[] = [
    "axis",
    "last",
    "missing",
    "default",
    "initial",
    "variance:population",
    "stdev:population",
    "quantile:method",
    "median:method",
  ];

  /** The length of each axis. */
  readonly shape: readonly number[];
  readonly #store: Store;
  readonly #layout: Layout;
  /** Whether the store's 0 and 1 stand for false and true. */
  readonly #booleans: boolean;

  /** @internal */
  constructor(store: Store, layout: Layout, booleans: boolean) {
    super();
    this.shape = Object.freeze([...layout.shape]);
    this.#store = store;
    this.#layout = layout;
    this.#booleans = booleans;
  }

  /**
   * The items as new nested arrays, in O(n). A tensor of no dimensions gives its one item.
   *
   * @throws RangeError past 100 million items.
   * @example
   * tensor([1, 2, 3, 4], [2, 2]).toArray(); // [[1, 2], [3, 4]]
   */
  toArray(): Nested<T> {
    return nest(this[Symbol.iterator](), this.shape);
  }

  override toString(): string {
    return printTensor(this[Symbol.iterator](), this.shape);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return bindGenerator(unwrap(this).#items());
  }

  *#items(): Generator<T> {
    const view = viewOf(this.#store, this.#layout);
    for (const address of addresses(view)) {
      const item = view.data[address];
      // `#booleans` is what `T` says at run time.
      yield (this.#booleans ? item === 1 : item) as T;
    }
  }

  [protocol.len](): number {
    return sizeOf(this.shape);
  }

  [protocol.min](options: ExtremeOptions<T>): Tensor<T>;
  [protocol.min](options: Options): T | typeof DECLINE;
  [protocol.min](options: Handed): unknown {
    return unwrap(this).#reduce(MIN, options, unwrap(this).#booleans);
  }

  [protocol.max](options: ExtremeOptions<T>): Tensor<T>;
  [protocol.max](options: Options): T | typeof DECLINE;
  [protocol.max](options: Handed): unknown {
    return unwrap(this).#reduce(MAX, options, unwrap(this).#booleans);
  }

  [protocol.minmax](options: ExtremeOptions<T>): [Tensor<T>, Tensor<T>];
  [protocol.minmax](options: Options): [T, T] | typeof DECLINE;
  [protocol.minmax](options: Handed): unknown {
    return unwrap(this).#reduce(MINMAX, options, unwrap(this).#booleans);
  }

  [protocol.argmin](options: PositionOptions): Tensor;
  [protocol.argmin](options: Options): number | typeof DECLINE;
  [protocol.argmin](options: Handed): unknown {
    return unwrap(this).#reduce(ARGMIN, options, false);
  }

  [protocol.argmax](options: PositionOptions): Tensor;
  [protocol.argmax](options: Options): number | typeof DECLINE;
  [protocol.argmax](options: Handed): unknown {
    return unwrap(this).#reduce(ARGMAX, options, false);
  }

  [protocol.sum](options: TotalOptions): Tensor;
  [protocol.sum](options: Options): number | typeof DECLINE;
  [protocol.sum](options: Handed): unknown {
    return unwrap(this).#reduce(SUM, options, false);
  }

  [protocol.product](options: TotalOptions): Tensor;
  [protocol.product](options: Options): number | typeof DECLINE;
  [protocol.product](options: Handed): unknown {
    return unwrap(this).#reduce(PRODUCT, options, false);
  }

  [protocol.any](options: AxisOption): Tensor<boolean>;
  [protocol.any](options: Options): boolean | typeof DECLINE;
  [protocol.any](options: Handed): unknown {
    return unwrap(this).#reduce(ANY, options, true);
  }

  [protocol.all](options: AxisOption): Tensor<boolean>;
  [protocol.all](options: Options): boolean | typeof DECLINE;
  [protocol.all](options: Handed): unknown {
    return unwrap(this).#reduce(ALL, options, true);
  }

  [protocol.mean](options: LaneOptions): Tensor;
  [protocol.mean](options: Options): number | typeof DECLINE;
  [protocol.mean](options: Handed): unknown {
    return unwrap(this).#reduce(MEAN, options, false);
  }

  [protocol.variance](options: SpreadOptions): Tensor;
  [protocol.variance](options: Options): number | typeof DECLINE;
  [protocol.variance](options: Handed): unknown {
    return unwrap(this).#reduce(VARIANCE, options, false);
  }

  [protocol.stdev](options: SpreadOptions): Tensor;
  [protocol.stdev](options: Options): number | typeof DECLINE;
  [protocol.stdev](options: Handed): unknown {
    return unwrap(this).#reduce(STDEV, options, false);
  }

  [protocol.count](options: AxisOption): Tensor;
  [protocol.count](options: Options): number | typeof DECLINE;
  [protocol.count](options: Handed): unknown {
    return unwrap(this).#reduce(COUNT, options, false);
  }

  [protocol.median](options: QuantileOptions<T>): Tensor | Tensor<T>;
  [protocol.median](options: Options): number | typeof DECLINE;
  [protocol.median](options: Handed): unknown {
    return unwrap(this).#reduce(MEDIAN, options, unwrap(this).#givesBooleans(options));
  }

  [protocol.quantile](ps: readonly number[], options: QuantileOptions<T>): [Tensor | Tensor<T>];
  [protocol.quantile](ps: readonly number[], options: Options): number[] | typeof DECLINE;
  [protocol.quantile](ps: readonly number[], options: Handed): unknown {
    const self = unwrap(this);
    if (options.axis === undefined) return unlessEmpty(self.#reduce(QUANTILE, options, false, ps));
    if (ps.length !== 1) fail(QUANTILE, 'with "axis" it takes one p', "call it once for each");
    return [self.#reduce(QUANTILE, options, self.#givesBooleans(options), ps[0])];
  }

  [protocol.mode](options: Options): T | typeof DECLINE;
  [protocol.mode](options: Handed): unknown {
    if (options.axis !== undefined) fail(MODE, 'it takes a tensor only whole, with no "axis"');
    return unwrap(this).#booleans ? DECLINE : unwrap(this).#reduce(MODE, options, false);
  }

  #givesBooleans({ method = "linear" }: Handed): boolean {
    return this.#booleans && method !== "linear";
  }

  /** `booleans` says whether the result is of those, as the extreme of a boolean tensor is. */
  #reduce(
    reduction: Reduction,
    { axis, ...options }: Handed,
    booleans: boolean,
    p?: number | readonly number[],
  ): unknown {
    const view = viewOf(this.#store, this.#layout);
    const callOn = (source: object, given: Options): Call =>
      reduction.read(reduction, p === undefined ? [source, given] : [source, p, given]);
    if (axis === undefined) {
      // Blocks hold numbers, and would give those for the items.
      if (this.#booleans && (reduction.options.includes("key") || "initial" in options))
        return DECLINE;
      const takesDefault = reduction.options.includes("default");
      return reduceWhole(view, callOn(this, takesDefault ? orEmpty(options) : options));
    }
    const fills = readFills(reduction, options, booleans ? "boolean" : "number");
    // The view stands for each lane: unlike the tensor, it claims no length.
    const parts = reduceAlong(view, axis, callOn(view, fills));
    const tensors = parts.map((part) => new Tensor(part.data, part, booleans));
    return tensors.length > 1 ? tensors : tensors[0];
  }
}
