// The type of each function, as a list of the calls that it takes. The compiler tries them in order,
// and reports the last one's error, so each list ends with a call that says "Did you mean".
//
// A function declares an interface of its own name that extends one of these. That name is exported
// with the function, so a user's declarations can spell the type of `export const m = max`.

import type { Explanation, ReductionName } from "../../protocol/types.js";
import type { RowCall } from "./callbacks.js";
import type {
  ExtremeName,
  FullCall,
  Gives,
  ItemCalls,
  Keys,
  Ordering,
  ScanCalls,
} from "./choosers.js";
import type { Hooked, HookOnly, OwnOptionCall, OwnQuantileCall } from "./hooks.js";
import type { ModeOptions, Result, Source } from "./modes.js";
import type { OfOption, Shared } from "./options.js";
import type { AnySelector, Mapper, Selected, Selector, Unread } from "./selectors.js";
import type { ModeCalls, QuantileCalls } from "./statistics.js";
import type { TotalCalls, TotalName } from "./totals.js";
import type { Nothing, Numeric } from "./values.js";

/** A reduction that orders, and takes its source first. As a callback it takes rows of `Item`. */
export interface Choice<
  Name extends ExtremeName | "argmin" | "argmax" | "sorted",
  Async = false,
  Item = Name extends "argmin" | "argmax" ? unknown : number | Nothing,
> extends OwnOptionCall<Name, Async>,
    ScanCalls<Name, Async>,
    FullCall<Name, Async, "item">,
    RowCall<Source<Item, Async>, Gives<number>[Name], Async>,
    FullCall<Name, Async, "source"> {}

/** The plain `min`, `max` and `minmax`, which also take the items. */
export interface Extreme<Name extends ExtremeName>
  extends Choice<Name>,
    ItemCalls<Name>,
    FullCall<Name, false, "source"> {}

/** `nsmallest` and `nlargest`. */
export interface Top<Name extends "nsmallest" | "nlargest", Async = false>
  extends ScanCalls<Name, Async, [n: number]>,
    FullCall<Name, Async, "item", [n: number]>,
    FullCall<Name, Async, "source", [n: number]> {}

/** A reduction that does arithmetic. */
export interface Arithmetic<Name extends TotalName, Async = false>
  extends OwnOptionCall<Name, Async>,
    RowCall<Source<number | boolean | Nothing, Async>, number, Async>,
    TotalCalls<Name, Async> {}

export interface Median<Async = false>
  extends OwnOptionCall<"median", Async>,
    RowCall<Source<Numeric | Nothing, Async>, number, Async>,
    QuantileCalls<Async, []> {}

export interface Quantile<Async = false>
  extends OwnQuantileCall<Async>,
    QuantileCalls<Async, [ps: ArrayLike<number>]>,
    QuantileCalls<Async, [p: number]> {}

export interface Mode<Async = false>
  extends RowCall<Source<number | Nothing, Async>, number, Async>,
    ModeCalls<Async> {}

export interface Count<Async = false>
  extends OwnOptionCall<"count", Async>,
    RowCall<Source<unknown, Async> | Hooked<"count", unknown>, number, Async> {
  <T>(
    source: Source<T, Async> | HookOnly<"count", unknown, Async>,
    options?: OfOption<Selector<T>> & ModeOptions<Async>,
  ): Result<number, Async>;
}

/** `any` and `all`. */
export interface Truth<Name extends "any" | "all", Async = false>
  extends OwnOptionCall<Name, Async>,
    RowCall<Source<unknown, Async> | Hooked<Name, unknown>, boolean, Async>,
    TruthCalls<Name, Async> {}

interface TruthCalls<Name extends "any" | "all", Async> {
  (
    source: HookOnly<Name, unknown, Async>,
    options?: Mapper<never> | (OfOption<AnySelector> & ModeOptions<Async>),
  ): Result<boolean, Async>;

  <T>(source: Source<T, Async>, of: Mapper<T>): Result<boolean, Async>;

  <T>(
    source: Source<T, Async>,
    options?: OfOption<Selector<T>> & ModeOptions<Async>,
  ): Result<boolean, Async>;
}

/** `len`. Only the async twin has an option. */
export type Len<Async = false> = (
  source: Source<unknown, Async> | Hooked<"len", unknown>,
  ...rest: Async extends true
    ? [options?: ModeOptions<true>] | [index: number, rows: readonly unknown[]]
    : []
) => Result<number, Async>;

export interface Clamp {
  // Numbers, bigints and booleans mix, which one type parameter would not allow.
  <T extends Numeric, Low extends Numeric, High extends Numeric>(
    value: T,
    low: Low,
    high: High,
  ): T | Low | High;

  <T>(value: T, low: T, high: T): T;
}

/** Types the callbacks and lets the rest through, since a collection may have its own options. */
type ExplainCall<Pre extends unknown[], Post extends unknown[] = []> = <
  T,
  Given extends PropertyKey = never,
  Of extends Selector<T> | undefined = Unread<"of", Given>,
  Key extends Keys<Selected<T, Of, false>> = Unread<"key", Given>,
>(
  ...args: [
    ...Pre,
    source: Iterable<T>,
    ...Post,
    options?: Ordering<T, Selected<T, Of, false>, Of, Key, unknown, false> &
      Shared<false, unknown, unknown, unknown, Given> & { readonly [option: string]: unknown },
  ]
) => Explanation;

type TopName = "nsmallest" | "nlargest";

/** `explain`. Its result never depends on the arguments, so they are loosely typed. */
export type Explain = (<T>(
  name: TotalName | "any" | "all" | "median" | "mode",
  source: Iterable<T>,
  of: Mapper<T>,
) => Explanation) &
  ExplainCall<[name: Exclude<ReductionName, TopName | "quantile">]> &
  ExplainCall<[name: TopName, n: number]> &
  ExplainCall<[name: "quantile"], [p: number | ArrayLike<number>]> &
  ((name: ReductionName, ...args: [unknown, ...unknown[]]) => Explanation);
