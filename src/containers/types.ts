import type { Property } from "../reductions/types/selectors.js";
import type { Missing } from "../values/missing.js";

/** Orders the items themselves. */
export interface ByItem<T> {
  readonly key?: undefined;
  /** A three-way comparator of the items. */
  readonly compare?: ((a: T, b: T) => number) | undefined;
}

/** Orders the items by a property name or index. */
export type ByProperty<T> = {
  [P in Property<T>]: {
    readonly key: P;
    /** A three-way comparator of the keys. */
    readonly compare?: ((a: NonNullable<T>[P], b: NonNullable<T>[P]) => number) | undefined;
  };
}[Property<T>];

/** Orders the items by what a function makes of them. */
export interface ByFunction<T, K> {
  readonly key: (item: T) => K;
  /** A three-way comparator of the keys. */
  compare?(a: K, b: K): number;
}

/** The options that a container's hooks are handed. */
export interface Question {
  readonly key?: unknown;
  readonly compare?: unknown;
  readonly last?: boolean;
  readonly reverse?: boolean;
  readonly missing?: Missing;
  readonly initial?: unknown;
}
