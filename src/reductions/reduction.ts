import type { ReductionName } from "../protocol/types.js";
import type { Fold, Query } from "../scans/query.js";
import type { Shortcut } from "../scans/shortcut.js";

/** All that tells one reduction from another. */
export interface Reduction {
  readonly name: ReductionName;
  /**
   * How its arguments are laid out: a source and options, which may also be the items themselves
   * ("items"), have a bare function for options ("mapper"), or follow a number ("counted").
   */
  readonly form: "source" | "items" | "mapper" | "counted";
  /** The library's options that it takes. */
  readonly options: readonly string[];
  readonly fold: (query: Query) => Fold;
  /** Tried in order, before the fold. */
  readonly shortcuts: readonly Shortcut[];
  /** Checks a hook's answer, and returns what was expected instead if it will not do. */
  readonly expects?: (answer: unknown, query: Query) => string | undefined;
}

/** A query with what the protocol needs: the reduction, and the options as they were given. */
export interface Call extends Query {
  readonly name: ReductionName;
  readonly reduction: Reduction;
  readonly options: Readonly<Record<string, unknown>>;
  /** The names of the options that count as given. */
  readonly given: readonly string[];
}
