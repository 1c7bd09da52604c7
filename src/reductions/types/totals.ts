// The overloads of every reduction that does arithmetic. Tables hold what differs between them.

import type { DECLINE, protocol } from "../../protocol/symbols.js";
import type { LastResult } from "./callbacks.js";
import type { Answer, Hooked, HookOnly } from "./hooks.js";
import type { Eventual, Result, Settled, Source } from "./modes.js";
import type {
  DefaultOption,
  InitialOption,
  MissingOption,
  OfOption,
  PopulationOption,
  Shared,
} from "./options.js";
import type { AnySelector, Field, Mapper, Property } from "./selectors.js";
import type { AsGiven, Literal, Missing, Nothing, Numeric } from "./values.js";

type Moment = "mean" | "variance" | "stdev";

/** The terms that each accepts. */
export interface Terms extends Record<Moment, Numeric | Nothing> {
  sum: Numeric | Addable | Nothing;
  product: Numeric | Nothing;
}

/** What each takes beside `of`, `missing` and `default`. */
interface Takes<I>
  extends Record<"sum" | "product", InitialOption<I>>,
    Record<"variance" | "stdev", PopulationOption> {
  mean: unknown;
}

/** What each makes of terms of type `T`, where `D` is the `default` and `I` the `initial`. */
interface Gives<T, D, I> extends Record<Moment, number | D> {
  sum: Total<T | I> | WhenEmpty<0, D, I>;
  product: Total<T | I> | WhenEmpty<1, D, I>;
}

export type TotalName = keyof Terms;

/** A registered `add` leaves no trace in a type, so any object may do but a list or a promise. */
type Addable = Adds<unknown> | (object & { readonly join?: never; readonly then?: never });

/** An alias, because a user's declarations can spell that out, and cannot name an interface. */
type Adds<R> = { [protocol.add](other: never): R };

/** What terms of type `T` come to. A lone object is returned as it is, whatever `add` gives. */
type Total<T> = T extends number | boolean
  ? number
  : T extends bigint
    ? bigint
    : // Not `Adds`: before TypeScript 5.8, a user's declarations cannot spell out a computed name.
      typeof protocol.add extends keyof T
      ? T[typeof protocol.add] extends (other: never) => infer R
        ? T | Exclude<R, symbol>
        : NonNullable<T>
      : NonNullable<T>;

/** An empty source cannot tell its kind, so it gives `Empty` unless an option says otherwise. */
type WhenEmpty<Empty, D, I> = [D] extends [never]
  ? [I] extends [never]
    ? Empty
    : undefined extends I
      ? Empty
      : never
  : D;

/** These do tell their kind when they are empty. */
type BigintSource<Async> =
  | BigInt64Array
  | BigUint64Array
  | (Source<bigint, Async> & Hooked<"sum", Eventual<bigint | typeof DECLINE, Async>>);

/** The properties of an item that hold a `Term`. */
export type TermProperty<T, Term> = Property<T> &
  keyof { [K in Property<T> as NonNullable<T>[K] extends Term ? K : never]: unknown };

export type TotalOptions<Name extends TotalName, Async, Of, D, I> = OfOption<Of> &
  MissingOption<Missing> &
  DefaultOption<D> &
  Takes<I>[Name] &
  Shared<Async, D, I>;

export type Outcome<Name extends TotalName, T, D = never, I = never> = Gives<
  T,
  AsGiven<D>,
  AsGiven<I>
>[Name];

export interface TotalCalls<Name extends TotalName, Async, Term = Terms[Name]> {
  <R, D extends Literal = never, I extends Term = never>(
    source: HookOnly<Name, R, Async>,
    options?: Mapper<never> | TotalOptions<Name, Async, AnySelector, D, I>,
  ): Result<
    | Answer<R, Async>
    | (undefined extends Settled<R, Async> ? Outcome<Name, never, D, I> : Total<AsGiven<I>>),
    Async
  >;

  <D extends Literal = never>(
    source: BigintSource<Async>,
    options?: TotalOptions<Name, Async, never, D, bigint | undefined>,
  ): Result<Outcome<Name, bigint, D, bigint>, Async>;

  <T extends Term, D extends Literal = never, I extends Term = never>(
    source: Source<T, Async>,
    options?: TotalOptions<Name, Async, never, D, I>,
  ): Result<Outcome<Name, T, D, I>, Async>;

  <T, V extends Term>(
    source: Source<T, Async>,
    of: Mapper<T, Eventual<V, Async>>,
  ): Result<Outcome<Name, V>, Async>;

  // It also serves generic callers and tuples, where `TermProperty` cannot list the properties.
  <
    T extends Record<K, Term>,
    K extends PropertyKey,
    D extends Literal = never,
    I extends Term = never,
  >(
    source: Source<T, Async>,
    options: { of: K } & TotalOptions<Name, Async, K, D, I>,
  ): Result<Outcome<Name, T[K], D, I>, Async>;

  <T, V extends Term, D extends Literal = never, I extends Term = never>(
    source: Source<T, Async>,
    options: { of: Mapper<T, Eventual<V, Async>> } & TotalOptions<Name, Async, unknown, D, I>,
  ): Result<Outcome<Name, V, D, I>, Async>;

  <
    T,
    K extends TermProperty<T, Eventual<Term, Async>>,
    D extends Literal = never,
    I extends Term = never,
    Use = never,
  >(
    source: Source<T, Async>,
    options: { of: K } & TotalOptions<Name, Async, K, D, I>,
  ): Result<LastResult<Use, Outcome<Name, Field<T, K, Async>, D, I>, number>, Async>;
}
