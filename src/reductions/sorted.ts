import { numberRanking } from "../scans/number-ranking.js";
import type { Query } from "../scans/query.js";
import { RankingFold } from "../scans/ranking.js";
import { readSource } from "./arguments.js";
import { refuseAnswer } from "./consult.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Sorted } from "./types/index.js";

const signOf = (query: Query): -1 | 1 => (query.reverse ? -1 : 1);

export const SORTED: Reduction = {
  name: "sorted",
  read: readSource,
  options: ["of", "key", "compare", "reverse", "missing"],
  around: [],
  fold: (query) => new RankingFold(query, signOf(query)),
  shortcuts: [/* @__PURE__ */ numberRanking(signOf)],
  check: (answer, query) => answer === undefined && refuseAnswer(query, answer, "an array"),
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
