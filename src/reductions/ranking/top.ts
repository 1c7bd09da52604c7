import { readCounted } from "../../engine/arguments.js";
import { inBlocks } from "../../engine/in-blocks.js";
import { type Call, define, type Reduction } from "../../engine/reduction.js";
import { walk } from "../../engine/walk.js";
import { SELECT } from "../../kernels/binaries.js";
import { DOUBLE } from "../../kernels/element.js";
import type { Top } from "../types/index.js";
import { rankBlock, type Sign } from "./rank.js";
import { Ranking } from "./ranking.js";
import { checkRanking } from "./sorted.js";

function top(name: "nsmallest" | "nlargest", sign: Sign): Reduction {
  return define({
    name,
    read: readCounted,
    options: ["of", "key", "compare", "missing"],
    placesMissing: true,
    start: (call) => new Ranking(call, sign, call.n as number),
    ofArray: inBlocks,
    blocks: "keys",
    kernels: SELECT,
    fitsKernel: (element) => element === DOUBLE,
    ofBlock: (block, call) => rankBlock(block, sign, call.n as number, call.skips),
    withoutItems: noItems,
    checkAnswer: checkRanking,
  });
}

/** A ranking of no items reads none, and closes the source's iterator. */
function noItems(items: Iterable<unknown>, { n }: Call): [] | undefined {
  if (n !== 0) return undefined;
  items[Symbol.iterator]().return?.();
  return [];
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
export const nsmallest = ((...args: unknown[]): unknown => walk(NSMALLEST, args)) as nsmallest;
export interface nsmallest extends Top<"nsmallest"> {}

/**
 * The first `n` items of `sorted` with `reverse`, in O(items × log n) time and O(n) memory.
 *
 * @throws TypeError for null and for mixed kinds; RangeError if `n` is a fraction or NaN.
 * @example
 * nlargest(2, [5, 1, 4]); // [5, 4]
 */
export const nlargest = ((...args: unknown[]): unknown => walk(NLARGEST, args)) as nlargest;
export interface nlargest extends Top<"nlargest"> {}
