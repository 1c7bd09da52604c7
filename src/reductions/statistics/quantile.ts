import { mapperOf } from "../../engine/arguments.js";
import { checkFinite } from "../../engine/collectable.js";
import { inBlocks } from "../../engine/in-blocks.js";
import { type Definition, define, type Reduction } from "../../engine/reduction.js";
import { SELECT } from "../../kernels/binaries.js";
import { MANY } from "../../kernels/bracket.js";
import { protocol } from "../../protocol/symbols.js";
import type { Median, Quantile } from "../types/index.js";
import { type Lane, takeLane } from "./lane.js";
import { Quantiles, quantilesOfBlock } from "./quantiles.js";
import { quantileHook, readMedian, readPs, readQuantile } from "./question.js";
import { medianOf, quantilesAmong } from "./selection.js";

function quantiles(own: Pick<Definition, "name" | "read" | "ownHook" | "otherHook">): Reduction {
  return define({
    ...own,
    options: ["of", "method", "key", "compare", "default", "missing"],
    appliedAfterHook: ["default"],
    checkSource: checkFinite,
    start: (call) => new Quantiles(call),
    ofArray: inBlocks,
    blocks: "numbers",
    kernels: SELECT,
    fitsKernel: ({ big }, count) => !big && count >= MANY,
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

const QUANTILE_LANE: Lane = {
  reduction: QUANTILE,
  takesPopulation: false,
  skips: false,
  isHooked: (array) => array[protocol.quantile] !== undefined,
  ofDoubles(doubles, count, _, p) {
    const found = quantilesAmong(
      doubles,
      count,
      typeof p === "number" ? [p] : (p as number[]),
      "linear",
    );
    return found === undefined ? NaN : typeof p === "number" ? found[0] : found;
  },
};

const MEDIAN_LANE: Lane = {
  reduction: MEDIAN,
  takesPopulation: false,
  skips: false,
  isHooked: (array) => (array[protocol.median] ?? array[protocol.quantile]) !== undefined,
  ofDoubles: medianOf,
};

/**
 * The value at position (n - 1) × p of the sorted items, on the line between its neighbours, or with
 * `method` the item on one side. A list of `p` gives a list. For numbers it takes linear time and one
 * copy of them, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; RangeError for a `p` outside 0 to 1, and past 100 million items.
 * @example
 * quantile([10, 20, 30, 40], [0.25, 0.5]); // [17.5, 25]
 */
export const quantile = ((
  source: unknown,
  p: unknown,
  options?: unknown,
  more?: unknown,
): unknown =>
  takeLane(
    QUANTILE_LANE,
    source,
    more === undefined ? options : mapperOf(QUANTILE, [source, options, more]),
    readPs(QUANTILE, source, p),
  )) as quantile;
export interface quantile extends Quantile {}

/**
 * The quantile at 0.5, at the same cost.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null, text and mixed kinds.
 * @example
 * median([4, 1, 3, 2]); // 2.5
 */
export const median = ((source: unknown, options?: unknown, list?: unknown): unknown =>
  takeLane(
    MEDIAN_LANE,
    source,
    list === undefined ? options : mapperOf(MEDIAN, [source, options, list]),
  )) as median;
export interface median extends Median {}
