import { readItems } from "../../engine/arguments.js";
import { refuseAnswer } from "../../engine/ask.js";
import { define, type Reduction } from "../../engine/reduction.js";
import { ENDS } from "../../kernels/binaries.js";
import type { Extreme } from "../types/index.js";
import { Ends } from "./ends.js";
import { endsHook } from "./ends-hook.js";
import { HIGH, LOW } from "./goal.js";
import { isArrayCall, ofArray, ofOthers } from "./lane.js";
import { chooseIn } from "./leader.js";
import { ofNumbers } from "./of-numbers.js";

export const MINMAX: Reduction = /* @__PURE__ */ define({
  name: "minmax",
  read: readItems,
  options: ["of", "key", "compare", "last", "default", "initial", "missing"],
  appliedAfterHook: ["default", "initial", "missing"],
  start: (call) => new Ends(call),
  ofArray: (array, call) => ofNumbers(array, call, [-1, 1]),
  blocks: "numbers",
  kernels: ENDS,
  takesAnyOrder: true,
  ofBlock(block, { last }) {
    const low = chooseIn(block, -1, last, false);
    return low === undefined ? low : [low, chooseIn(block, 1, last, false)];
  },
  otherHook: { needs: "min", find: endsHook },
  itemsOfAnswer: (answer) => answer as unknown[],
  checkAnswer(answer, call) {
    const isPair = Array.isArray(answer) && answer.length === 2;
    if (answer !== undefined && !isPair) refuseAnswer(call, answer, "[min, max]");
  },
});

/**
 * `[min, max]` of a source, or of the arguments, in one pass and at most ⌈3n/2⌉ comparisons.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * minmax([3, 9, 5]); // [3, 9]
 */
export const minmax = ((...args: unknown[]): unknown =>
  isArrayCall(args.length, args[0])
    ? ofArray(MINMAX, LOW | HIGH, args[0], args[1])
    : ofOthers(MINMAX, LOW | HIGH, ...args)) as minmax;
export interface minmax extends Extreme<"minmax"> {}
