import type { ModeOptions } from "./modes.js";
import type { Selected } from "./selectors.js";

/** The values of the `missing` option. */
export type Missing = "skip" | "throw";

/** `T` without the null and undefined that the `missing` option keeps out. */
export type Present<T, M> = M extends Missing ? NonNullable<T> : T;

/** Any value. As a constraint it keeps `"none"` from widening to `string`, and a pair a pair. */
export type Literal = NonNullable<unknown> | string | number | bigint | boolean | [] | Nothing;

/** The values that are missing whatever the order. */
export type Nothing = null | undefined;

/** The name of an option that the library knows. Any other is a collection's own. */
export type OptionName =
  | keyof OrderOptions<unknown, unknown, unknown, unknown, true>
  | keyof (LastOption & ReverseOption & DefaultOption<unknown> & InitialOption<unknown>);

export interface OfOption<Of> {
  /** Reduce these values in place of the items: a function, or a property name or index. */
  readonly of?: Of | undefined;
}

export interface MissingOption<M> {
  /** Leave out NaN, invalid dates, null and undefined, or throw a `TypeError` at the first. */
  readonly missing?: M | undefined;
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

/** The item that `initial` adds. Set to `undefined`, the option is not given. */
export type Initial<I> = I & (NonNullable<unknown> | null);

/** The options of every reduction that orders. `Value` is what `of` leaves for `key` to see. */
export type OrderOptions<Value, Of, Key, M, Async extends boolean> = OfOption<Of> & {
  /** Choose by this, but return the item: a function, or a property name or index. */
  readonly key?: Key | undefined;
  /** A three-way comparator of the keys, in place of the natural order. */
  readonly compare?: Comparator<NoInfer<Present<Selected<Value, Key, Async>, M>>> | undefined;
} & MissingOption<M> &
  ModeOptions<Async>;

type Comparator<T> = (a: T, b: T) => number;
