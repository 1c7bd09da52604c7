import type { Site } from "../errors.js";
import type { Missing } from "../values/missing.js";

/** `of` or `key`, as a function. */
export type Selector = (item: unknown) => unknown;

/** One call of a reduction, with its options checked. */
export interface Query extends Site {
  /** The position of the item at hand, for errors. It is -1 before the first item. */
  position: number;
  readonly source: unknown;
  /** The `n` of `nsmallest` and `nlargest`. */
  readonly n: number | undefined;
  readonly of: Selector | undefined;
  readonly key: Selector | undefined;
  readonly compare: ((a: unknown, b: unknown) => unknown) | undefined;
  readonly last: boolean | undefined;
  readonly reverse: boolean | undefined;
  readonly missing: Missing | undefined;
  readonly initial: unknown;
  /** `default` counts by its presence, so it is kept in a box. */
  readonly fallback: readonly [unknown] | undefined;
}

/** One reduction's rule, item by item. The plain and the async driver feed it alike. */
export interface Fold {
  /** Set by a fold that never looks at an item, and so may be given a promise. */
  readonly blind?: boolean;
  /**
   * Takes the item at `query.position`: its value after `of`, and its key.
   *
   * @returns True once no later item can change the result.
   */
  take(value: unknown, key: unknown): boolean;
  result(): unknown;
}
