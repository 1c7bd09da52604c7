// The overloads of the statistics that are no plain arithmetic.

import type { LastResult } from "./callbacks.js";
import type { Keys, Ordering } from "./choosers.js";
import type { Answer, HookOnly } from "./hooks.js";
import type { Eventual, Result, Source } from "./modes.js";
import type { DefaultOption, MethodOption, MissingOption, OfOption, Shared } from "./options.js";
import type { AnySelector, Mapper, Selected, Selector, Unread } from "./selectors.js";
import type { TermProperty } from "./totals.js";
import type { AsGiven, Literal, Missing, Nothing, Numeric } from "./values.js";

type Term = Numeric | Nothing;

/** What `of` takes where the values must be numbers. */
export type TermSelector<T, Async> =
  Mapper<T, Eventual<Term, Async>> | TermProperty<T, Eventual<Term, Async>>;

type Gaps<Async, D> = MissingOption<Missing> & DefaultOption<D> & Shared<Async, D>;

/** One value, or one for each `p` where `Post`, the arguments behind the source, holds a list. */
type Quantiles<Post, Async, V, D> = Result<
  Post extends [ArrayLike<number>] ? (V | AsGiven<D>)[] : V | AsGiven<D>,
  Async
>;

export interface QuantileCalls<Async, Post extends unknown[]> {
  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Keys<Selected<T, Of, Async>> = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
    D extends Literal = never,
  >(
    ...args: [
      source: Source<T, Async>,
      ...Post,
      options: Required<MethodOption<"lower" | "higher">> &
        Ordering<T, Selected<T, Of, Async>, Of, Key, M, Async> &
        DefaultOption<D> &
        Shared<Async, D, never, M, Given>,
    ]
  ): Quantiles<Post, Async, NonNullable<Selected<T, Of, Async>>, D>;

  <D extends Literal = never>(
    ...args: [
      source:
        | HookOnly<"quantile", unknown, Async>
        | (Post extends [] ? HookOnly<"median", unknown, Async> : never),
      ...Post,
      options?: OfOption<AnySelector> & MethodOption<"linear"> & Gaps<Async, D>,
    ]
  ): Quantiles<Post, Async, number, D>;

  <T extends Term, D extends Literal = never>(
    ...args: [
      source: Source<T, Async>,
      ...Post,
      options?: OfOption<never> & MethodOption & Gaps<Async, D>,
    ]
  ): Quantiles<Post, Async, number, D>;

  <T>(
    ...args: [source: Source<T, Async>, ...Post, of: Mapper<T, Eventual<Term, Async>>]
  ): Quantiles<Post, Async, number, never>;

  // For generic callers and tuples, where `TermProperty` cannot list the properties.
  <T extends Record<K, Term>, K extends PropertyKey, D extends Literal = never>(
    ...args: [source: Source<T, Async>, ...Post, options: { of: K } & MethodOption & Gaps<Async, D>]
  ): Quantiles<Post, Async, number, D>;

  <T, D extends Literal = never, Use = never>(
    ...args: [
      source: Source<T, Async>,
      ...Post,
      options: { of: TermSelector<T, Async> } & MethodOption & Gaps<Async, D>,
    ]
  ): LastResult<Use, Quantiles<Post, Async, number, D>, Quantiles<Post, Async, number, never>>;
}

export interface ModeCalls<Async> {
  <R, D extends Literal = never>(
    source: HookOnly<"mode", R, Async>,
    options?: Mapper<never> | (OfOption<AnySelector> & Gaps<Async, D>),
  ): Result<Answer<R, Async> | AsGiven<D>, Async>;

  <T, Of extends Mapper<T>>(
    source: Source<T, Async>,
    of: Of,
  ): Result<NonNullable<Selected<T, Of, Async>>, Async>;

  <T, Of extends Selector<T> | undefined = undefined, D extends Literal = never, Use = never>(
    source: Source<T, Async>,
    options?: OfOption<Of | Mapper<T>> & Gaps<Async, D>,
  ): Result<LastResult<Use, NonNullable<Selected<T, Of, Async>> | AsGiven<D>, number>, Async>;
}
