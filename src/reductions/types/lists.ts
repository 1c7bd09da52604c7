// The overloads are those of `max`, in the same order: a hook, a property, then the general one.

import type { Answer, HookOnly, ItemOf, OwnOptionCall } from "./hooks.js";
import type { Result, Source } from "./modes.js";
import type { Missing, OrderOptions, Present, ReverseOption } from "./options.js";
import type { Field, Property, Selected, Selector, Unread } from "./selectors.js";

/** The items of a collection that cannot be scanned, going by the list that its hook returns. */
type Listed<R, Async extends boolean> = ItemOf<Answer<R, Async>>;

/** The type of `sorted`. */
export interface Sorted<Async extends boolean = false>
  extends OwnOptionCall<"sorted", Async>,
    SortedCalls<Async> {}

interface SortedCalls<Async extends boolean> {
  <
    R,
    Given extends PropertyKey = never,
    Of extends Selector<Listed<R, Async>> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<Listed<R, Async>, Of, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    source: HookOnly<"sorted", R, Async>,
    options?: OrderOptions<
      Listed<R, Async>,
      Selected<Listed<R, Async>, Of, Async>,
      Given,
      Of,
      Key,
      M,
      Async
    > &
      ReverseOption,
  ): Result<Present<Selected<Listed<R, Async>, Of, Async>, M>[], Async>;

  <
    T,
    K extends Property<T>,
    Given extends PropertyKey = never,
    Key extends Selector<Field<T, K, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    source: Source<T, Async>,
    options: { readonly of: K } & OrderOptions<T, Field<T, K, Async>, Given, K, Key, M, Async> &
      ReverseOption,
  ): Result<Present<Field<T, K, Async>, M>[], Async>;

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<T, Of, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    source: Source<T, Async>,
    options?: OrderOptions<T, Selected<T, Of, Async>, Given, Of, Key, M, Async> & ReverseOption,
  ): Result<Present<Selected<T, Of, Async>, M>[], Async>;
}

/** The type of `nsmallest` and of `nlargest`. */
export interface Top<Name extends "nsmallest" | "nlargest", Async extends boolean = false> {
  <
    R,
    Given extends PropertyKey = never,
    Of extends Selector<Listed<R, Async>> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<Listed<R, Async>, Of, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    n: number,
    source: HookOnly<Name, R, Async>,
    options?: OrderOptions<
      Listed<R, Async>,
      Selected<Listed<R, Async>, Of, Async>,
      Given,
      Of,
      Key,
      M,
      Async
    >,
  ): Result<Present<Selected<Listed<R, Async>, Of, Async>, M>[], Async>;

  <
    T,
    K extends Property<T>,
    Given extends PropertyKey = never,
    Key extends Selector<Field<T, K, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    n: number,
    source: Source<T, Async>,
    options: { readonly of: K } & OrderOptions<T, Field<T, K, Async>, Given, K, Key, M, Async>,
  ): Result<Present<Field<T, K, Async>, M>[], Async>;

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<T, Of, Async>> | undefined = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
  >(
    n: number,
    source: Source<T, Async>,
    options?: OrderOptions<T, Selected<T, Of, Async>, Given, Of, Key, M, Async>,
  ): Result<Present<Selected<T, Of, Async>, M>[], Async>;
}
