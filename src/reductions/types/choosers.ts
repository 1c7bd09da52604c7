// The overloads of every reduction that orders. Two tables hold what differs between them.

import type { LastResult, LaterItem } from "./callbacks.js";
import type { Answering, HookItem } from "./hooks.js";
import type { Result, Settled, Source } from "./modes.js";
import type {
  DefaultOption,
  InitialOption,
  LastOption,
  OrderOptions,
  ReverseOption,
  Shared,
} from "./options.js";
import type { Field, KeyList, Mapper, Property, Selected, Selector, Unread } from "./selectors.js";
import type { AsGiven, Initial, Literal, Missing, Nothing, Numeric, Placing } from "./values.js";

/** What each takes beside `of`, `key`, `compare` and `missing`. */
interface Takes<D, I>
  extends Record<ExtremeName, LastOption & DefaultOption<D> & InitialOption<I>>,
    Record<"argmin" | "argmax", LastOption & DefaultOption<D>>,
    Record<"nsmallest" | "nlargest", unknown> {
  sorted: ReverseOption;
}

/** What each makes of values of type `V`, where `D` is the `default`. */
export interface Gives<V, D = never>
  extends Record<"min" | "max", V | D>,
    Record<"argmin" | "argmax", number | D>,
    Record<"sorted" | "nsmallest" | "nlargest", V[]> {
  minmax: [min: V, max: V] | D;
}

export type Chooser = keyof Gives<unknown>;
export type ExtremeName = "min" | "max" | "minmax";

/** `T` without the null and undefined that the `missing` option keeps out. */
type Present<T, M> = M extends Missing ? NonNullable<T> : T;

/** The values that can be chosen. A null throws, unless a callback or `missing` deals with it. */
export type Choosable<V, Given, Key, M, I> = [M, Key, Given & "compare"] extends [
  undefined,
  PropertyKey | undefined,
  never,
]
  ? NonNullable<V | Initial<I>>
  : Present<V | Initial<I>, M>;

/** `key` sees `initial` too. Without one, a generic caller's `keyof V` must stay as it is. */
export type KeySelector<V, I> = Keys<[I] extends [never] ? V : V | Initial<I>>;

/** What `key` takes. */
export type Keys<V> = Selector<V> | KeyList<V> | undefined;

/** What `missing` takes. */
export type MissingFor<Name> =
  Missing | undefined | (Name extends "sorted" | "nsmallest" | "nlargest" ? Placing : never);

type Comparator<Key> = (a: AsGiven<Key>, b: AsGiven<Key>) => number | bigint;

/** The options that order. `of` sees `T`, `key` sees `V`, and `compare` sees what `key` gives. */
export type Ordering<T, V, Of, Key, M, Async> = OrderOptions<
  Of | Mapper<T>,
  Key | Mapper<V> | KeyList<V>,
  Comparator<Present<Selected<V, Key, Async>, M extends Placing ? Missing : M>>,
  M
>;

/** All the options of a call. `T` is the item, and `V` what `of` makes of it. */
export type Options<
  Name extends Chooser,
  Async,
  T,
  V,
  Given extends PropertyKey,
  Of,
  Key,
  M,
  D,
  I,
> = Takes<D, I>[Name] &
  Ordering<T, V | Initial<I>, Of, Key, M, Async> &
  Shared<Async, D, I, M, Given>;

/** Those of a short call. `never` rules an option out, also in an object that was made earlier. */
type Short<Name extends Chooser, Async, Of, Key, M, D> = OrderOptions<Of, Key, never, M> &
  Takes<D, never>[Name] &
  Shared<Async, D, never, M>;

/** A call's arguments, where `Pre` are those in front of the source. */
type Args<Pre extends unknown[], S, Rest> = [...Pre, source: S, options?: Rest];
type OfArgs<Pre extends unknown[], S, Of, Rest> = [...Pre, source: S, options: { of: Of } & Rest];

type Chosen<Name extends Chooser, Async, V, D> = Result<Gives<V, AsGiven<D>>[Name], Async>;

/** The everyday calls, for a fraction of the work that {@link FullCall} costs the compiler. */
export interface ScanCalls<Name extends Chooser, Async, Pre extends unknown[] = []> {
  <T, D extends Literal = never, M extends Missing | undefined = undefined>(
    ...args: Args<Pre, Source<T | Nothing, Async>, Short<Name, Async, never, keyof T, M, D>>
  ): Chosen<Name, Async, Present<T, M>, D>;

  <T, D extends Literal = never, M extends Missing | undefined = undefined>(
    ...args: Args<Pre, Source<T, Async>, Short<Name, Async, never, Mapper<T>, M, D>>
  ): Chosen<Name, Async, Present<T, M>, D>;

  <T, K extends Property<T>, D extends Literal = never>(
    ...args: OfArgs<Pre, Source<T, Async>, K, Short<Name, Async, K, never, Missing, D>>
  ): Chosen<Name, Async, NonNullable<Field<T, K, Async>>, D>;

  <T, V, D extends Literal = never>(
    ...args: OfArgs<
      Pre,
      Source<T, Async>,
      Mapper<T, V>,
      Short<Name, Async, unknown, never, Missing, D>
    >
  ): Chosen<Name, Async, NonNullable<Settled<V, Async>>, D>;

  // For generic callers: `Selected` cannot resolve while the property is a type parameter.
  <
    T,
    K extends Property<T>,
    Given extends PropertyKey = never,
    Key extends KeySelector<Field<T, K, Async>, I> = Unread<"key", Given>,
    M extends MissingFor<Name> = undefined,
    D extends Literal = never,
    I extends Literal = never,
  >(
    ...args: OfArgs<
      Pre,
      Source<T, Async>,
      K,
      Options<Name, Async, T, Field<T, K, Async>, Given, K, Key, M, D, I>
    >
  ): Chosen<Name, Async, Choosable<Field<T, K, Async>, Given, Key, M, I>, D>;
}

/** The item of a call, where the compiler has inferred `X`. Those of an `any` are `any`. */
type Item<Name extends Chooser, Async, By, X> = By extends "item"
  ? X
  : 0 extends 1 & X
    ? X
    : X extends Iterable<infer T> | (Async extends true ? AsyncIterable<infer T> : never)
      ? Settled<T, Async>
      : HookItem<Name, X, Async>;

type Value<Name extends Chooser, Async, By, X, Of> = Selected<Item<Name, Async, By, X>, Of, Async>;

/**
 * The call with every option. It infers `X` as the `"item"`, which a generic source needs, or as the
 * whole `"source"`, which a union, an `any` or a source that has only hooks needs.
 */
export type FullCall<Name extends Chooser, Async, By, Pre extends unknown[] = []> = <
  X extends By extends "item" ? unknown : Source<unknown, Async> | Answering<Name>,
  Given extends PropertyKey = never,
  Of extends Selector<Item<Name, Async, By, X>> | undefined = Unread<"of", Given>,
  Key extends KeySelector<Value<Name, Async, By, X, Of>, I> = Unread<"key", Given>,
  M extends MissingFor<Name> = undefined,
  D extends Literal = never,
  I extends Literal = never,
  Use = never,
>(
  ...args: Args<
    Pre,
    By extends "item" ? Source<X, Async> : X,
    Options<
      Name,
      Async,
      Item<Name, Async, By, X>,
      Value<Name, Async, By, X, Of>,
      Given,
      Of,
      Key,
      M,
      D,
      I
    >
  >
) => LastResult<
  Use,
  Chosen<Name, Async, Choosable<Value<Name, Async, By, X, Of>, Given, Key, M, I>, D>,
  Chosen<Name, Async, Pre extends [] ? number : unknown, never>
>;

/** The calls with the items as arguments. */
export interface ItemCalls<Name extends ExtremeName> {
  // Numbers, bigints and booleans mix, which one type parameter would not allow.
  <A extends Numeric, B extends Numeric, C extends Numeric = never, Use = never>(
    a: A,
    b: B,
    ...rest: LaterItem<Use, C>[]
  ): Gives<A | B | C>[Name];

  <T extends string, C extends string = never, Use = never>(
    a: T,
    b: T,
    ...rest: LaterItem<Use, C>[]
  ): Gives<T | C>[Name];

  // Only the first item tells the type, or a source and its options would pass for two items.
  <T, Use = never>(a: T, b: NoInfer<T>, ...rest: LaterItem<Use, NoInfer<T>>[]): Gives<T>[Name];

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Keys<Selected<T, Of, false>> = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    a: T,
    b: T,
    ...rest: [
      ...items: T[],
      options: Ordering<T, Selected<T, Of, false>, Of, Key, M, false> &
        LastOption &
        Shared<false, unknown, unknown, M, Given>,
    ]
  ): Gives<Present<Selected<T, Of, false>, M>>[Name];
}
