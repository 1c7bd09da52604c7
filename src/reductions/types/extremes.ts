import type { Answer, Hooked, HookOnly, ItemOf, OwnOptionCall } from "./hooks.js";
import type { PlainOnly, Result, Source, Unscannable } from "./modes.js";
import type {
  AsGiven,
  DefaultOption,
  Initial,
  InitialOption,
  LastOption,
  Literal,
  Missing,
  Numeric,
  OrderOptions,
  Present,
} from "./options.js";
import type { Field, Property, Selected, Selector, Unread } from "./selectors.js";

/** The type of `min` and of `max`. */
export interface Extreme<Name extends "min" | "max", Async extends boolean = false>
  extends OwnOptionCall<Name, Async>,
    HookCall<Name, Async>,
    ItemCalls<Name, Async>,
    ScanCalls<Name, Async> {}

/** The type of `minmax`. */
export interface Minmax<Async extends boolean = false>
  extends OwnOptionCall<"minmax", Async>,
    HookCall<"minmax", Async>,
    ItemCalls<"minmax", Async>,
    ScanCalls<"minmax", Async> {}

type ExtremeName = "min" | "max" | "minmax";

/** One item, or for `minmax` two. */
type Chosen<Name, T> = Name extends "minmax" ? [min: T, max: T] : T;

/** `key` sees `initial` too. Without one, a generic caller's `keyof Value` must stay as it is. */
type KeySelector<Value, I> = Selector<[I] extends [never] ? Value : Value | Initial<I>>;

type ExtremeOptions<
  T,
  Value,
  Given extends PropertyKey,
  Of,
  Key,
  M,
  D,
  I,
  Async extends boolean,
> = OrderOptions<T, Value | Initial<I>, Given, Of, Key, M, Async> &
  LastOption &
  DefaultOption<D> &
  InitialOption<I>;

/** `minmax` without a hook of its own asks `min` and `max`. */
type HookSource<Name extends ExtremeName, Async extends boolean> =
  | HookOnly<Name, unknown, Async>
  | (Name extends "minmax"
      ? Hooked<"min", unknown> & Hooked<"max", unknown> & Unscannable<Async>
      : never);

/** The items of a collection that cannot be scanned, going by what its hooks return. */
type HookItem<Name extends ExtremeName, S, Async extends boolean> = Name extends "minmax"
  ? S extends Hooked<"minmax", infer Pair>
    ? ItemOf<Answer<Pair, Async>>
    : HookItem<"min" | "max", S, Async>
  : S extends Hooked<Name, infer R>
    ? Answer<R, Async>
    : never;

type HookCall<Name extends ExtremeName, Async extends boolean> = <
  S extends HookSource<Name, Async>,
  Given extends PropertyKey = never,
  Of extends Selector<HookItem<Name, S, Async>> | undefined = Unread<"of", Given>,
  Key extends KeySelector<Selected<HookItem<Name, S, Async>, Of, Async>, I> | undefined = Unread<
    "key",
    Given
  >,
  M extends Missing | undefined = undefined,
  D extends Literal = never,
  I extends Literal = never,
>(
  source: S,
  options?: ExtremeOptions<
    HookItem<Name, S, Async>,
    Selected<HookItem<Name, S, Async>, Of, Async>,
    Given,
    Of,
    Key,
    M,
    D,
    I,
    Async
  >,
) => Result<
  Chosen<Name, Present<Selected<HookItem<Name, S, Async>, Of, Async> | Initial<I>, M>> | AsGiven<D>,
  Async
>;

interface ItemCalls<Name extends ExtremeName, Async extends boolean> {
  // Numbers, bigints and booleans mix, which one type parameter would not allow.
  <A extends Numeric, B extends Numeric, C extends Numeric = never>(
    a: PlainOnly<A, Async>,
    b: B,
    ...rest: C[]
  ): Chosen<Name, A | B | C>;

  <T extends string>(a: PlainOnly<T, Async>, b: T, ...rest: T[]): Chosen<Name, T>;

  // Only the first item tells the type, or a source and its options would pass for two items.
  <T>(a: PlainOnly<T, Async>, b: NoInfer<T>, ...rest: NoInfer<T>[]): Chosen<Name, T>;

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<T, Of, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    a: PlainOnly<T, Async>,
    b: T,
    ...rest: [
      ...items: T[],
      options: OrderOptions<T, Selected<T, Of, Async>, Given, Of, Key, M, Async> & LastOption,
    ]
  ): Chosen<Name, Present<Selected<T, Of, Async>, M>>;
}

interface ScanCalls<Name extends ExtremeName, Async extends boolean> {
  // For generic callers: `Selected` cannot resolve while the property is a type parameter.
  <
    T,
    K extends Property<T>,
    Given extends PropertyKey = never,
    Key extends KeySelector<Field<T, K, Async>, I> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
    D extends Literal = never,
    I extends Literal = never,
  >(
    source: Source<T, Async>,
    options: { readonly of: K } & ExtremeOptions<
      T,
      Field<T, K, Async>,
      Given,
      K,
      Key,
      M,
      D,
      I,
      Async
    >,
  ): Result<Chosen<Name, Present<Field<T, K, Async> | Initial<I>, M>> | AsGiven<D>, Async>;

  // Last, because the compiler reports the last overload, and this one says "Did you mean".
  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends KeySelector<Selected<T, Of, Async>, I> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
    D extends Literal = never,
    I extends Literal = never,
  >(
    source: Source<T, Async>,
    options?: ExtremeOptions<T, Selected<T, Of, Async>, Given, Of, Key, M, D, I, Async>,
  ): Result<Chosen<Name, Present<Selected<T, Of, Async> | Initial<I>, M>> | AsGiven<D>, Async>;
}
