import { secondOf } from "../../engine/arguments.js";
import { checkFinite } from "../../engine/collectable.js";
import { inBlocks } from "../../engine/in-blocks.js";
import { type Definition, define, type Reduction } from "../../engine/reduction.js";
import { walk } from "../../engine/walk.js";
import type { Median, Quantile } from "../types/index.js";
import { fewLane } from "./lane.js";
import { medianOf, Quantiles, quantilesOfBlock } from "./quantiles.js";
import { quantileHook, readMedian, readQuantile } from "./question.js";

function quantiles(own: Pick<Definition, "name" | "read" | "ownHook" | "otherHook">): Reduction {
  return define({
    ...own,
    options: ["of", "method", "key", "compare", "default", "missing"],
    appliedAfterHook: ["default"],
    checkSource: checkFinite,
    start: (call) => new Quantiles(call),
    ofArray: inBlocks,
    blocks: "numbers",
    holdsAll: true,
    ofBlock: quantilesOfBlock,
  });
}

export const QUANTILE: Reduction = /* @__PURE__ */ quantiles({
  name: "quantile",
  read: readQuantile,
  ownHook: quantileHook,
});

export const MEDIAN: Reduction = /* @__PURE__ */ quantiles({
  name: "median",
  read: readMedian,
  otherHook: { needs: "quantile", find: quantileHook },
});

/**
 * The value at position (n - 1) × p of the sorted items, on the line between its neighbours, or with
 * `method` the item on one side. A list of `p` gives a list. For numbers it takes linear time and one
 * copy of them, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; RangeError for a `p` outside 0 to 1, and past 100 million items.
 * @example
 * quantile([10, 20, 30, 40], [0.25, 0.5]); // [17.5, 25]
 */
export const quantile = ((...args: unknown[]): unknown => walk(QUANTILE, args)) as quantile;
export interface quantile extends Quantile {}

/**
 * The quantile at 0.5, at the same cost.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null, text and mixed kinds.
 * @example
 * median([4, 1, 3, 2]); // 2.5
 */
export const median = ((...args: unknown[]): unknown =>
  fewLane(MEDIAN, medianOf, args[0], secondOf(args))) as median;
export interface median extends Median {}
