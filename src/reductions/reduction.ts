import type { Hook } from "../protocol/hooks.js";
import type { ReductionName } from "../protocol/types.js";
import type { Fold, Query } from "../scans/query.js";
import type { Shortcut } from "../scans/shortcut.js";

/** All that tells one reduction from another. */
export interface Reduction {
  readonly name: ReductionName;
  /** Tells the source from the other arguments, and checks those. */
  readonly read: (reduction: Reduction, args: readonly unknown[]) => Call;
  /** The library's options that it takes. */
  readonly options: readonly string[];
  /** Those that it can apply around the answer of a hook that does not accept them. */
  readonly around: readonly string[];
  readonly fold: (query: Query) => Fold;
  /** Tried in order, before the fold. */
  readonly shortcuts: readonly Shortcut[];
  /** Throws for a hook's answer that will not do. */
  readonly check?: (answer: unknown, query: Query) => void;
  /** What serves a source that has no hook of this name. */
  readonly otherHook?: (query: Query) => Hook | undefined;
  /** The items that a hook's answer stands for, if not just itself; or why none can. */
  readonly standIns?: (answer: unknown, query: Query) => unknown[] | string;
}

/** A query with what the protocol needs: the reduction, and the options as they were given. */
export interface Call extends Query {
  readonly name: ReductionName;
  readonly reduction: Reduction;
  readonly options: Readonly<Record<string, unknown>>;
  /** The names of the options that count as given. */
  readonly given: readonly string[];
}
