import type { Explanation, ReductionName } from "../../protocol/types.js";
import type { OrderOptions } from "./options.js";
import type { Selected, Selector } from "./selectors.js";

/** Types the callbacks and lets the rest through, since a collection may have its own options. */
type ExplainedOptions<T, Of, Key> = OrderOptions<
  Selected<T, Of, false>,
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
    Of extends Selector<T> | undefined = undefined,
    Key extends Selector<Selected<T, Of, false>> | undefined = undefined,
  >(
    name: Exclude<ReductionName, TopName>,
    source: Iterable<T>,
    options?: ExplainedOptions<T, Of, Key>,
  ): Explanation;

  <
    T,
    Of extends Selector<T> | undefined = undefined,
    Key extends Selector<Selected<T, Of, false>> | undefined = undefined,
  >(
    name: TopName,
    n: number,
    source: Iterable<T>,
    options?: ExplainedOptions<T, Of, Key>,
  ): Explanation;

  (name: ReductionName, ...args: [unknown, ...unknown[]]): Explanation;
}
