import type { Missing, Placing } from "../values/missing.js";

/** A property name or index of an item. */
type Name<T> = keyof NonNullable<T>;

/** Orders the items themselves. */
export interface ByItem<T> {
  readonly key?: undefined;
  /** A three-way comparator of the items. */
  readonly compare?: ((a: T, b: T) => number | bigint) | undefined;
}

/** Orders the items by a property name or index. */
export type ByProperty<T> = {
  [P in Name<T>]: {
    readonly key: P;
    /** A three-way comparator of the keys. */
    readonly compare?:
      | ((a: NonNullable<T>[P], b: NonNullable<T>[P]) => number | bigint)
      | undefined;
  };
}[Name<T>];

/** Orders the items by what a function makes of them. */
export interface ByFunction<T, K> {
  readonly key: (item: T) => K;
  /** A three-way comparator of the keys. */
  compare?(a: K, b: K): number | bigint;
}

/** Orders the items by several keys, which break ties from left to right. */
export interface ByList<T> {
  readonly key: readonly (
    | Name<T>
    | ((item: T) => unknown)
    | ((ByProperty<T> | ByListedFunction<T>) & { readonly reverse?: boolean | undefined })
  )[];
  /** A comparator goes in the entry of its key. */
  readonly compare?: undefined;
}

interface ByListedFunction<T> {
  readonly key: (item: T) => unknown;
  /** The compiler cannot tie it to its key, so an inline one annotates its parameters. */
  readonly compare?: ((a: never, b: never) => number | bigint) | undefined;
}

/** The options that a container's hooks are handed. */
export interface Question {
  readonly key?: unknown;
  readonly compare?: unknown;
  readonly last?: boolean;
  readonly reverse?: boolean;
  readonly missing?: Missing | Placing;
  readonly initial?: unknown;
}
