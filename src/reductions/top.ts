import { emptyRanking } from "../scans/empty-ranking.js";
import { numberRanking } from "../scans/number-ranking.js";
import { RankingFold } from "../scans/ranking.js";
import { rankingSieve } from "../scans/ranking-sieve.js";
import { readCounted } from "./arguments.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import { SORTED } from "./sorted.js";
import type { Top } from "./types/index.js";

function top(name: "nsmallest" | "nlargest", sign: -1 | 1): Reduction {
  return {
    name,
    read: readCounted,
    options: ["of", "key", "compare", "missing"],
    around: [],
    fold: (query) => new RankingFold(query, sign, query.n),
    shortcuts: [emptyRanking, numberRanking(() => sign), rankingSieve(sign)],
    check: SORTED.check,
  };
}

export const NSMALLEST: Reduction = /* @__PURE__ */ top("nsmallest", 1);
export const NLARGEST: Reduction = /* @__PURE__ */ top("nlargest", -1);

/**
 * The first `n` items of `sorted`, in O(items × log n) time and O(n) memory.
 *
 * @throws TypeError for null and for mixed kinds; RangeError if `n` is a fraction or NaN.
 * @example
 * nsmallest(2, [5, 1, 4]); // [1, 4]
 */
export const nsmallest = ((...args: unknown[]): unknown =>
  reduce(NSMALLEST, args)) as Top<"nsmallest">;

/**
 * The first `n` items of `sorted` with `reverse`, in O(items × log n) time and O(n) memory.
 *
 * @throws TypeError for null and for mixed kinds; RangeError if `n` is a fraction or NaN.
 * @example
 * nlargest(2, [5, 1, 4]); // [5, 4]
 */
export const nlargest = ((...args: unknown[]): unknown =>
  reduce(NLARGEST, args)) as Top<"nlargest">;
