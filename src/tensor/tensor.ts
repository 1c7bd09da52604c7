import { DECLINE, protocol } from "../protocol/symbols.js";
import { Printable } from "../sequences/printable.js";
import { readFills, reduceAlong } from "./along.js";
import { addresses, type Layout, sizeOf } from "./layout.js";
import { nest } from "./nested.js";
import { printTensor } from "./print.js";
import { endRule, extremeRule } from "./rules/extreme.js";
import type { Rule } from "./rules/rule.js";
import { productRule, sumRule } from "./rules/totals.js";
import { truthRule } from "./rules/truth.js";
import { viewOf } from "./store.js";
import type {
  AxisOption,
  ExtremeOptions,
  Nested,
  Options,
  PositionOptions,
  Store,
  TotalOptions,
} from "./types.js";
import { reduceWhole } from "./whole.js";

type Handed = Options & { readonly axis?: unknown };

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

  *[Symbol.iterator](): IterableIterator<T> {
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
    return this.#choose("min", options, (lane) => extremeRule(-1, false, lane));
  }

  [protocol.max](options: ExtremeOptions<T>): Tensor<T>;
  [protocol.max](options: Options): T | typeof DECLINE;
  [protocol.max](options: Handed): unknown {
    return this.#choose("max", options, (lane) => extremeRule(1, false, lane));
  }

  [protocol.minmax](options: ExtremeOptions<T>): [Tensor<T>, Tensor<T>];
  [protocol.minmax](options: Options): [T, T] | typeof DECLINE;
  [protocol.minmax](options: Handed): unknown {
    const least = this.#choose("minmax", options, (lane) => endRule(-1, lane));
    if (least === DECLINE) return DECLINE;
    return [least, this.#choose("minmax", options, (lane) => endRule(1, lane))];
  }

  [protocol.argmin](options: PositionOptions): Tensor;
  [protocol.argmin](options: Options): number | typeof DECLINE;
  [protocol.argmin](options: Handed): unknown {
    return this.#reduce("argmin", options, (lane) => extremeRule(-1, true, lane), false);
  }

  [protocol.argmax](options: PositionOptions): Tensor;
  [protocol.argmax](options: Options): number | typeof DECLINE;
  [protocol.argmax](options: Handed): unknown {
    return this.#reduce("argmax", options, (lane) => extremeRule(1, true, lane), false);
  }

  [protocol.sum](options: TotalOptions): Tensor;
  [protocol.sum](options: Options): number | typeof DECLINE;
  [protocol.sum](options: Handed): unknown {
    return this.#reduce("sum", options, sumRule, false);
  }

  [protocol.product](options: TotalOptions): Tensor;
  [protocol.product](options: Options): number | typeof DECLINE;
  [protocol.product](options: Handed): unknown {
    return this.#reduce("product", options, productRule, false);
  }

  [protocol.any](options: AxisOption): Tensor<boolean>;
  [protocol.any](options: Options): boolean | typeof DECLINE;
  [protocol.any](options: Handed): unknown {
    return this.#reduce("any", options, () => truthRule(true), true);
  }

  [protocol.all](options: AxisOption): Tensor<boolean>;
  [protocol.all](options: Options): boolean | typeof DECLINE;
  [protocol.all](options: Handed): unknown {
    return this.#reduce("all", options, () => truthRule(false), true);
  }

  /** A reduction whose result is one of the items, and so of their kind. */
  #choose(name: string, options: Handed, ruleFor: (options: Options) => Rule): unknown {
    return this.#reduce(name, options, ruleFor, this.#booleans);
  }

  #reduce(
    name: string,
    { axis, ...options }: Handed,
    ruleFor: (options: Options) => Rule,
    booleans: boolean,
  ): unknown {
    const view = viewOf(this.#store, this.#layout);
    if (axis !== undefined) {
      const rule = ruleFor(readFills({ name }, options, booleans ? "boolean" : "number"));
      const result = reduceAlong(view, axis, rule);
      return new Tensor(result.data, result, booleans);
    }
    // The result may be `initial`, which is of any kind.
    if (booleans && options.initial !== undefined) return DECLINE;
    const result = reduceWhole(view, ruleFor(options));
    return booleans && result !== DECLINE ? result === 1 : result;
  }
}
