import type { ModeOptions } from "./modes.js";
import type { NamesOf, Selected } from "./selectors.js";

/** The values of the `missing` option. */
export type Missing = "skip" | "throw";

/** `T` without the null and undefined that the `missing` option keeps out. */
export type Present<T, M> = M extends Missing ? NonNullable<T> : T;

/** Any value. As a constraint it keeps `"none"` from widening to `string`, and a pair a pair. */
export type Literal = NonNullable<unknown> | string | number | bigint | boolean | [] | Nothing;

/** The values that are ordered by value, among each other. */
export type Numeric = number | bigint | boolean;

/** The values that are missing whatever the order. */
export type Nothing = null | undefined;

/** The name of an option that the library knows. Any other is a collection's own. */
export type OptionName =
  | keyof OrderOptions<unknown, unknown, never, unknown, unknown, unknown, true>
  | keyof (LastOption & ReverseOption & DefaultOption<unknown> & InitialOption<unknown>);

export interface OfOption<Of> {
  /** Reduce these values in place of the items: a function, or a property name or index. */
  readonly of?: Of | undefined;
}

export interface LastOption {
  /** The last of equal items wins. */
  readonly last?: boolean | undefined;
}

export interface ReverseOption {
  /** Greatest first. Equal items keep their order. */
  readonly reverse?: boolean | undefined;
}

/** The required twin is there for inference, which drops `undefined` from an optional property. */
export type DefaultOption<D> =
  | {
      /** Returned as it is when there is no item. */
      readonly default: D;
    }
  | { readonly default?: D };

/** It has a required twin for the same reason as {@link DefaultOption}. */
export type InitialOption<I> =
  | {
      /** One more item in front: `of` skips it, `key` sees it. */
      readonly initial: I;
    }
  | { readonly initial?: I };

/** It has a required twin for the same reason as {@link DefaultOption}. */
export type MissingOption<M> =
  | {
      /** Leave out NaN, invalid dates, null and undefined, or throw a `TypeError` at the first. */
      readonly missing: M;
    }
  | { readonly missing?: M | undefined };

/**
 * The type of an option, in a result. It keeps the compiler from making up a `default` out of the
 * type that the caller expects. `NoInfer` would too, but stays on in the result.
 */
export type AsGiven<T> = [T][T extends unknown ? 0 : never];

/** The item that `initial` adds. Set to `undefined`, the option is not given. */
export type Initial<I> = Exclude<AsGiven<I>, undefined>;

/** The options of every reduction that orders. `of` sees `T`, and `key` sees `Value`. */
export type OrderOptions<
  T,
  Value,
  Given extends PropertyKey,
  Of,
  Key,
  M,
  Async extends boolean,
> = OfOption<Of | ((item: T) => unknown)> &
  KeyOptions<Key | ((item: Value) => unknown), Present<Selected<Value, Key, Async>, M>> &
  MissingOption<M> &
  ModeOptions<Async> &
  NamesOf<Given>;

interface KeyOptions<Key, Compared> {
  /** Choose by this, but return the item: a function, or a property name or index. */
  readonly key?: Key | undefined;
  /** A three-way comparator of the keys, in place of the natural order. */
  readonly compare?: ((a: AsGiven<Compared>, b: AsGiven<Compared>) => number) | undefined;
}
