import { readItems } from "../../engine/arguments.js";
import { define, type Reduction } from "../../engine/reduction.js";
import { EXTREMES } from "../../kernels/binaries.js";
import type { Direction } from "../../values/order.js";
import type { Extreme } from "../types/index.js";
import { HIGH, LOW } from "./goal.js";
import { isArrayCall, ofArray, ofOthers } from "./lane.js";
import { chooseIn, Leader } from "./leader.js";
import { ofNumbers } from "./of-numbers.js";

function extreme(name: "min" | "max", direction: Direction): Reduction {
  return define({
    name,
    read: readItems,
    options: ["of", "key", "compare", "last", "default", "initial", "missing"],
    appliedAfterHook: ["default", "initial", "missing"],
    start: (call) => new Leader(call, direction, false),
    ofArray: (array, call) => ofNumbers(array, call, [direction]),
    blocks: "numbers",
    kernels: EXTREMES,
    takesAnyOrder: true,
    ofBlock: (block, { last }) => chooseIn(block, direction, last, false),
  });
}

export const MIN: Reduction = /* @__PURE__ */ extreme("min", -1);
export const MAX: Reduction = /* @__PURE__ */ extreme("max", 1);

/**
 * The first least item of a source, or of the arguments. A NaN wins, wherever it stands.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * min(["pear", "fig"], { key: "length" }); // "fig"
 */
export const min = ((...args: unknown[]): unknown =>
  isArrayCall(args.length, args[0])
    ? ofArray(MIN, LOW, args[0], args[1])
    : ofOthers(MIN, LOW, ...args)) as min;
export interface min extends Extreme<"min"> {}

/**
 * The first greatest item of a source, or of the arguments. A NaN wins, wherever it stands.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * max([3, 9, 5]); // 9
 */
export const max = ((...args: unknown[]): unknown =>
  isArrayCall(args.length, args[0])
    ? ofArray(MAX, HIGH, args[0], args[1])
    : ofOthers(MAX, HIGH, ...args)) as max;
export interface max extends Extreme<"max"> {}
