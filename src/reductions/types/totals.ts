import type { DECLINE, protocol } from "../../protocol/symbols.js";
import type { Answer, Hooked, HookOnly, OwnOptionCall } from "./hooks.js";
import type { Eventual, ModeOptions, Result, Settled, Source } from "./modes.js";
import type {
  AsGiven,
  DefaultOption,
  InitialOption,
  Literal,
  Missing,
  MissingOption,
  Nothing,
  Numeric,
  OfOption,
} from "./options.js";
import type { AnyFunction, AnySelector, Field, Property } from "./selectors.js";

/** The type of `sum`. */
export interface Sum<Async extends boolean = false>
  extends OwnOptionCall<"sum", Async>,
    TotalCalls<"sum", Numeric | Addable | Nothing, 0, Async> {}

/** The type of `product`. */
export interface Product<Async extends boolean = false>
  extends OwnOptionCall<"product", Async>,
    TotalCalls<"product", Numeric | Nothing, 1, Async> {}

/** A registered `add` leaves no trace in a type, so any object may do but a list or a promise. */
type Addable = Adds<unknown> | (object & { readonly join?: never; readonly then?: never });

/** An alias, because a user's declarations can spell that out, and cannot name an interface. */
type Adds<R> = { [protocol.add](other: never): R };

/** What terms of type `T` come to. A lone object is returned as it is, whatever `add` gives. */
type Total<T> = T extends number | boolean
  ? number
  : T extends bigint
    ? bigint
    : T extends Adds<infer R>
      ? T | Exclude<R, symbol>
      : NonNullable<T>;

/** An empty source cannot tell its kind, so it gives `Empty` unless an option says otherwise. */
type WhenEmpty<Empty, D, I> = [D] extends [never]
  ? [I] extends [never]
    ? Empty
    : undefined extends I
      ? Empty
      : never
  : AsGiven<D>;

type Outcome<T, Empty, D, I> = Total<T> | Total<AsGiven<I>> | WhenEmpty<Empty, D, I>;

/** These do tell their kind when they are empty. */
type BigintSource<Async extends boolean> =
  | BigInt64Array
  | BigUint64Array
  | (Source<bigint, Async> & Hooked<"sum", Eventual<bigint | typeof DECLINE, Async>>);

/** The properties of an item that hold a `Term`. */
type TermProperty<T, Term> = Property<T> &
  keyof { [K in Property<T> as NonNullable<T>[K] extends Term ? K : never]: unknown };

type TotalOptions<Of, D, I, Async extends boolean> = OfOption<Of> &
  MissingOption<Missing> &
  DefaultOption<D> &
  InitialOption<I> &
  ModeOptions<Async>;

/** `Term` is what may be added or multiplied, and `Empty` the result for no terms. */
interface TotalCalls<Name extends "sum" | "product", Term, Empty, Async extends boolean> {
  <R, D extends Literal = never, I extends Term = never>(
    source: HookOnly<Name, R, Async>,
    options?: AnyFunction | TotalOptions<AnySelector, D, I, Async>,
  ): Result<
    | Answer<R, Async>
    | Total<AsGiven<I>>
    | (undefined extends Settled<R, Async> ? WhenEmpty<Empty, D, I> : never),
    Async
  >;

  <D extends Literal = never>(
    source: BigintSource<Async>,
    options?: TotalOptions<undefined, D, bigint | undefined, Async>,
  ): Result<bigint | AsGiven<D>, Async>;

  <T extends Term, D extends Literal = never, I extends Term = never>(
    source: Source<T, Async>,
    options?: TotalOptions<undefined, D, I, Async>,
  ): Result<Outcome<T, Empty, D, I>, Async>;

  <T, Value extends Term>(
    source: Source<T, Async>,
    of: (item: T) => Eventual<Value, Async>,
  ): Result<Total<Value> | Empty, Async>;

  <T, Value extends Term, D extends Literal = never, I extends Term = never>(
    source: Source<T, Async>,
    options: { readonly of: (item: T) => Eventual<Value, Async> } & TotalOptions<
      unknown,
      D,
      I,
      Async
    >,
  ): Result<Outcome<Value, Empty, D, I>, Async>;

  // For generic callers and for tuples, where `TermProperty` cannot list the properties.
  <
    T extends Record<K, Term>,
    K extends PropertyKey,
    D extends Literal = never,
    I extends Term = never,
  >(
    source: Source<T, Async>,
    options: { readonly of: K } & TotalOptions<K, D, I, Async>,
  ): Result<Outcome<T[K], Empty, D, I>, Async>;

  // Last, because the compiler reports the last overload, and this one says "Did you mean".
  <
    T,
    K extends TermProperty<T, Eventual<Term, Async>>,
    D extends Literal = never,
    I extends Term = never,
  >(
    source: Source<T, Async>,
    options: { readonly of: K } & TotalOptions<K, D, I, Async>,
  ): Result<Outcome<Field<T, K, Async>, Empty, D, I>, Async>;
}
