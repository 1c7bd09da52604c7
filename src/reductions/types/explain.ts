import type { Explanation, ReductionName } from "../../protocol/types.js";
import type { OrderOptions } from "./options.js";
import type { Selected, Selector, Unread } from "./selectors.js";

/** Types the callbacks and lets the rest through, since a collection may have its own options. */
type ExplainedOptions<T, Given extends PropertyKey, Of, Key> = OrderOptions<
  T,
  Selected<T, Of, false>,
  Given,
  Of,
  Key,
  unknown,
  false
> & { readonly [option: string]: unknown };

type TopName = "nsmallest" | "nlargest";

/** The type of `explain`. Its result never depends on the arguments, so they are loosely typed. */
export interface Explain {
  <T>(
    name: "sum" | "product" | "any" | "all",
    source: Iterable<T>,
    of: (item: T) => unknown,
  ): Explanation;

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<T, Of, false>> | undefined = Unread<"key", Given>,
  >(
    name: Exclude<ReductionName, TopName>,
    source: Iterable<T>,
    options?: ExplainedOptions<T, Given, Of, Key>,
  ): Explanation;

  <
    T,
    Given extends PropertyKey = never,
    Of extends Selector<T> | undefined = Unread<"of", Given>,
    Key extends Selector<Selected<T, Of, false>> | undefined = Unread<"key", Given>,
  >(
    name: TopName,
    n: number,
    source: Iterable<T>,
    options?: ExplainedOptions<T, Given, Of, Key>,
  ): Explanation;

  (name: ReductionName, ...args: [unknown, ...unknown[]]): Explanation;
}
