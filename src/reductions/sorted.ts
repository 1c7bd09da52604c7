import { RankingFold } from "../scans/ranking.js";
import { rankingBounds } from "../scans/ranking-bounds.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Sorted } from "./types/index.js";

export const SORTED: Reduction = {
  name: "sorted",
  form: "source",
  options: ["of", "key", "compare", "reverse", "missing"],
  fold: (query) => new RankingFold(query, query.reverse ? -1 : 1),
  shortcuts: [rankingBounds],
  expects: (answer) => (answer === undefined ? "an array" : undefined),
};

/**
 * A new array of the items in order, in O(n log n). It is stable, also with `reverse`, and NaN
 * sorts last in both directions.
 *
 * @throws TypeError for null and for mixed kinds; RangeError past 100 million items.
 * @example
 * sorted([10, 9, 1]); // [1, 9, 10]
 */
export const sorted = ((...args: unknown[]): unknown => reduce(SORTED, args)) as Sorted;
