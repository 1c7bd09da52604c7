import type { Settled } from "./modes.js";

/** A property name or index of an item. An item that is null is missing, and has no say. */
export type Property<T> = keyof NonNullable<T>;

export type Mapper<T, V = unknown> = (item: T) => V;

/** What `of` and `key` take: a function of the item, or one of its properties. */
export type Selector<T> = Mapper<T> | Property<T> | keyof T;

/** Keys that break ties from left to right, each with its own direction and comparator. */
export type KeyList<T> = readonly (
  | Selector<T>
  | {
      readonly key: Selector<T>;
      readonly reverse?: boolean | undefined;
      /** The compiler cannot tie it to its entry's key, so an inline one annotates its parameters. */
      readonly compare?: ((a: never, b: never) => number | bigint) | undefined;
    }
)[];

/** A selector for a collection that does not tell the type of its items. */
export type AnySelector = Mapper<never> | string | number;

/** What the selector `S` makes of an item. No selector leaves the item as it is. */
export type Selected<T, S, Async> = S extends undefined
  ? T
  : S extends (item: never) => infer Value
    ? Settled<Value, Async>
    : Field<T, S & Property<T>, Async>;

/** The property `K` of an item. */
export type Field<T, K extends Property<T>, Async> = Settled<NonNullable<T>[K], Async>;

/**
 * The default type of the selector `Name`, where `Given` are the names of the call's options.
 *
 * The compiler first tries an overload with its arrow functions unread. Were an unread `key` taken
 * for none, `{ key: (p) => p.name, compare: byLocale }` would fail there, as `byLocale` takes no
 * person. So a selector that is given but unread is `never`, which any later option accepts.
 */
export type Unread<Name extends "of" | "key", Given> = Name extends Given ? never : undefined;
