import { readSource } from "../../engine/arguments.js";
import { refuseAnswer } from "../../engine/ask.js";
import { inBlocks } from "../../engine/in-blocks.js";
import { type Call, define, type Reduction } from "../../engine/reduction.js";
import { walk } from "../../engine/walk.js";
import type { Choice } from "../types/index.js";
import { rankBlock } from "./rank.js";
import { Ranking } from "./ranking.js";

/** A ranking is never empty of an answer, so its hook may not say so. */
export function checkRanking(answer: unknown, call: Call): void {
  if (answer === undefined) refuseAnswer(call, answer, "an array");
}

export const SORTED: Reduction = /* @__PURE__ */ define({
  name: "sorted",
  read: readSource,
  options: ["of", "key", "compare", "reverse", "missing"],
  placesMissing: true,
  start: (call) => new Ranking(call, call.reverse ? -1 : 1, Infinity),
  ofArray: inBlocks,
  blocks: "keys",
  holdsAll: true,
  ofBlock: (block, { reverse, skips }) => rankBlock(block, reverse ? -1 : 1, Infinity, skips),
  checkAnswer: checkRanking,
});

/**
 * A new array of the items in order, in O(n log n). It is stable, also with `reverse`, and NaN
 * sorts last in both directions.
 *
 * @throws TypeError for null and for mixed kinds; RangeError past 100 million items.
 * @example
 * sorted([10, 9, 1]); // [1, 9, 10]
 */
export const sorted = ((...args: unknown[]): unknown => walk(SORTED, args)) as sorted;
export interface sorted extends Choice<"sorted"> {}
