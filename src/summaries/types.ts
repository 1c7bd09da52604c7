// The types of plans, and of the four functions that take one.

import type { ReductionName } from "../protocol/types.js";
import type {
  Choosable,
  Chooser,
  Gives,
  KeySelector,
  Keys,
  MissingFor,
  Options,
  Ordering,
} from "../reductions/types/choosers.js";
import type { Answering, HookItem } from "../reductions/types/hooks.js";
import type {
  Eventual,
  ModeOptions,
  Result,
  Source,
  Unscannable,
} from "../reductions/types/modes.js";
import type {
  DefaultOption,
  MethodOption,
  MissingOption,
  OfOption,
  Shared,
} from "../reductions/types/options.js";
import type { Mapper, Selected, Selector, Unread } from "../reductions/types/selectors.js";
import type { TermSelector } from "../reductions/types/statistics.js";
import type {
  Outcome,
  TermProperty,
  Terms,
  TotalName,
  TotalOptions,
} from "../reductions/types/totals.js";
import type { AsGiven, Literal, Missing, Nothing, Numeric } from "../reductions/types/values.js";

declare const RESULT: unique symbol;
declare const ITEM: unique symbol;

/** A reduction in a plan, whose result will be an `R`. It is no value itself. */
export interface Step<R> {
  readonly [RESULT]: R;
}

/** What a plan may return, where it returns an `S`. `length` keeps arrays and functions out. */
type Shape<S> =
  | Step<unknown>
  | (object & { readonly length?: Step<unknown> } & { readonly [Field in keyof S]: Step<unknown> });

type ResultOf<Field> = Field extends Step<infer R> ? R : undefined;

/** What a plan returns, with results in place of steps. */
export type Summary<S> =
  S extends Step<infer R> ? R : { -readonly [Field in keyof S]: ResultOf<S[Field]> };

/** As the `this` of a method, it lets a constraint test the items, which serves generic callers and tuples. */
interface OfItems<T> {
  readonly [ITEM]: T;
}

/** The `r` of a plan over items of type `T`. Each method takes its function's arguments, less the source. */
export interface Steps<T, Async = false> extends OfItems<T> {
  readonly min: ChooserStep<"min", T, Async>;
  readonly max: ChooserStep<"max", T, Async>;
  readonly minmax: ChooserStep<"minmax", T, Async>;
  readonly argmin: ChooserStep<"argmin", T, Async>;
  readonly argmax: ChooserStep<"argmax", T, Async>;
  readonly sorted: ChooserStep<"sorted", T, Async>;
  readonly nsmallest: ChooserStep<"nsmallest", T, Async, [n: number]>;
  readonly nlargest: ChooserStep<"nlargest", T, Async, [n: number]>;
  readonly sum: TotalStep<"sum", T, Async>;
  readonly product: TotalStep<"product", T, Async>;
  readonly mean: TotalStep<"mean", T, Async>;
  readonly variance: TotalStep<"variance", T, Async>;
  readonly stdev: TotalStep<"stdev", T, Async>;
  readonly median: QuantileStep<T, Async, []>;
  readonly quantile: QuantileStep<T, Async, [ps: ArrayLike<number>]> &
    QuantileStep<T, Async, [p: number]>;
  readonly mode: ModeStep<T, Async>;
  readonly any: (test?: Mapper<T> | OfOption<Selector<T>>) => Step<boolean>;
  readonly all: (test?: Mapper<T> | OfOption<Selector<T>>) => Step<boolean>;
  readonly count: (options?: OfOption<Selector<T>>) => Step<number>;
  readonly len: () => Step<number>;
  /** A step of your own: `start` makes a value, and `add` returns the next. */
  readonly fold: <V>(start: () => V, add: (value: V, item: T) => V) => Step<V>;
}

/** `signal` belongs to the whole call. */
type OfStep = { readonly signal?: never };

type ChooserStep<Name extends Chooser, T, Async, Pre extends unknown[] = []> = <
  Given extends PropertyKey = never,
  Of extends Selector<T> | undefined = Unread<"of", Given>,
  Key extends KeySelector<Selected<T, Of, Async>, I> = Unread<"key", Given>,
  M extends MissingFor<Name> = undefined,
  D extends Literal = never,
  I extends Literal = never,
>(
  ...args: [
    ...Pre,
    options?: Options<Name, Async, T, Selected<T, Of, Async>, Given, Of, Key, M, D, I> & OfStep,
  ]
) => Step<Gives<Choosable<Selected<T, Of, Async>, Given, Key, M, I>, AsGiven<D>>[Name]>;

/** The arguments of a call without `of`, which needs items that are terms. */
type IfTerms<T, Term, Args> = [T] extends [Term] ? Args : [options: { of: never }];

interface TotalStep<Name extends TotalName, T, Async, Term = Terms[Name]> {
  <D extends Literal = never, I extends Term = never>(
    ...args: IfTerms<T, Term, [options?: TotalOptions<Name, false, never, D, I>]>
  ): Step<Outcome<Name, T, D, I>>;

  <U extends Term, D extends Literal = never, I extends Term = never>(
    this: OfItems<U>,
    options?: TotalOptions<Name, false, never, D, I>,
  ): Step<Outcome<Name, U, D, I>>;

  <
    U extends Record<K, Term>,
    K extends PropertyKey,
    D extends Literal = never,
    I extends Term = never,
  >(
    this: OfItems<U>,
    options: { of: K } & TotalOptions<Name, false, K, D, I>,
  ): Step<Outcome<Name, U[K], D, I>>;

  <V extends Term>(of: Mapper<T, Eventual<V, Async>>): Step<Outcome<Name, V>>;

  <V extends Term, D extends Literal = never, I extends Term = never>(
    options: { of: Mapper<T, Eventual<V, Async>> } & TotalOptions<Name, false, unknown, D, I>,
  ): Step<Outcome<Name, V, D, I>>;

  <
    K extends TermProperty<T, Eventual<Term, Async>>,
    D extends Literal = never,
    I extends Term = never,
  >(
    options: { of: K } & TotalOptions<Name, false, K, D, I>,
  ): Step<Outcome<Name, Selected<T, K, Async>, D, I>>;
}

type Gaps<D> = MissingOption<Missing> & DefaultOption<D> & Shared<false, D>;

/** One value, or one for each `p` where `Pre` holds a list. */
type Quantiles<Pre, V, D> = Step<
  Pre extends [ArrayLike<number>] ? (V | AsGiven<D>)[] : V | AsGiven<D>
>;

interface QuantileStep<T, Async, Pre extends unknown[]> {
  <
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Keys<Selected<T, Of, Async>> = Unread<"key", Given>,
    M extends Missing | undefined = undefined,
    D extends Literal = never,
  >(
    ...args: [
      ...Pre,
      options: Required<MethodOption<"lower" | "higher">> &
        Ordering<T, Selected<T, Of, Async>, Of, Key, M, Async> &
        DefaultOption<D> &
        Shared<false, D, never, M, Given>,
    ]
  ): Quantiles<Pre, NonNullable<Selected<T, Of, Async>>, D>;

  <D extends Literal = never>(
    ...args: IfTerms<
      T,
      Numeric | Nothing,
      [...Pre, options?: OfOption<never> & MethodOption & Gaps<D>]
    >
  ): Quantiles<Pre, number, D>;

  <D extends Literal = never>(
    this: OfItems<Numeric | Nothing>,
    ...args: [...Pre, options?: OfOption<never> & MethodOption & Gaps<D>]
  ): Quantiles<Pre, number, D>;

  <U extends Record<K, Numeric | Nothing>, K extends PropertyKey, D extends Literal = never>(
    this: OfItems<U>,
    ...args: [...Pre, options: { of: K } & MethodOption & Gaps<D>]
  ): Quantiles<Pre, number, D>;

  (
    ...args: [...Pre, of: Mapper<T, Eventual<Numeric | Nothing, Async>>]
  ): Quantiles<Pre, number, never>;

  <D extends Literal = never>(
    ...args: [...Pre, options: { of: TermSelector<T, Async> } & MethodOption & Gaps<D>]
  ): Quantiles<Pre, number, D>;
}

interface ModeStep<T, Async> {
  <Of extends Mapper<T>>(of: Of): Step<NonNullable<Selected<T, Of, Async>>>;

  <Of extends Selector<T> | undefined = undefined, D extends Literal = never>(
    options?: OfOption<Of | Mapper<T>> & Gaps<D>,
  ): Step<NonNullable<Selected<T, Of, Async>> | AsGiven<D>>;
}

type Plan<T, S, Async> = (r: Steps<T, Async>) => S;

/** The plain functions have no option of their own. */
type CallOptions<Async> = Async extends true ? ModeOptions<true> : Record<string, undefined>;

export interface Summarize<Async = false> {
  <X extends Answering<ReductionName> & Unscannable<Async>, S extends Shape<S>>(
    source: X,
    plan: Plan<HookItem<"min" | "max" | "minmax" | "sum", X, Async>, S, Async>,
    options?: CallOptions<Async>,
  ): Result<Summary<S>, Async>;

  <T, S extends Shape<S>>(
    source: Source<T, Async>,
    plan: Plan<T, S, Async>,
    options?: CallOptions<Async>,
  ): Result<Summary<S>, Async>;
}

/** A key as its group stands under it. The types cannot tell which numbers are NaN. */
type GroupKey<K> = K extends undefined ? null : K;

type KeyOf<T, By, Async> = By extends readonly unknown[]
  ? { -readonly [Place in keyof By]: GroupKey<Selected<T, By[Place], Async>> }
  : GroupKey<Selected<T, By, Async>>;

export type SummarizeBy<Async = false> = <
  T,
  const By extends Selector<T> | readonly Selector<T>[],
  S extends Shape<S>,
>(
  source: Source<T, Async>,
  by: By,
  plan: Plan<T, S, Async>,
  options?: CallOptions<Async>,
) => Result<Map<KeyOf<T, By, Async>, Summary<S>>, Async>;

/** A summary for each item. */
type Each<R, Async> = Async extends true ? AsyncIterableIterator<R> : R[];

type Mark<Async> = Eventual<number | Date | Nothing, Async>;

interface WindowOptions<Over, Partial> {
  /** The number or date of each item, which must not fall. `size` is then a distance. */
  readonly over?: Over | undefined;
  /** With false, a window of fewer than `size` items has the summary `null`. */
  readonly partial?: Partial | undefined;
}

export interface Rolling<Async = false> {
  <T, S extends Shape<S>, Partial extends boolean = true>(
    source: Source<T, Async>,
    size: number,
    plan: Plan<T, S, Async>,
    options?: WindowOptions<never, Partial> & ModeOptions<Async>,
  ): Each<Summary<S> | (Partial extends false ? null : never), Async>;

  <T extends Record<K, Mark<Async>>, K extends PropertyKey, S extends Shape<S>>(
    source: Source<T, Async>,
    size: number,
    plan: Plan<T, S, Async>,
    options: { readonly over: K } & WindowOptions<K, never> & ModeOptions<Async>,
  ): Each<Summary<S>, Async>;

  <T, S extends Shape<S>>(
    source: Source<T, Async>,
    size: number,
    plan: Plan<T, S, Async>,
    options: WindowOptions<Mapper<T, Mark<Async>> | TermProperty<T, Mark<Async>>, never> &
      ModeOptions<Async>,
  ): Each<Summary<S>, Async>;
}

export type Running<Async = false> = <T, S extends Shape<S>>(
  source: Source<T, Async>,
  plan: Plan<T, S, Async>,
  options?: CallOptions<Async>,
) => Each<Summary<S>, Async>;
