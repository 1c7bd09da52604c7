import { readSource } from "../../engine/arguments.js";
import { define, type Reduction } from "../../engine/reduction.js";
import { EXTREMES } from "../../kernels/binaries.js";
import type { Direction } from "../../values/order.js";
import type { Choice } from "../types/index.js";
import { HIGH, LOW, POSITION } from "./goal.js";
import { isArrayCall, ofArray, ofOthers } from "./lane.js";
import { chooseIn, Leader } from "./leader.js";
import { ofNumbers } from "./of-numbers.js";

function argExtreme(name: "argmin" | "argmax", direction: Direction): Reduction {
  return define({
    name,
    read: readSource,
    options: ["of", "key", "compare", "last", "default", "missing"],
    appliedAfterHook: ["default"],
    start: (call) => new Leader(call, direction, true),
    ofArray: (array, call) => ofNumbers(array, call, [direction]),
    blocks: "numbers",
    kernels: EXTREMES,
    takesAnyOrder: true,
    ofBlock: (block, { last }) => chooseIn(block, direction, last, true),
  });
}

export const ARGMIN: Reduction = /* @__PURE__ */ argExtreme("argmin", -1);
export const ARGMAX: Reduction = /* @__PURE__ */ argExtreme("argmax", 1);

/**
 * The position of the item that `min` returns. Skipped items keep their positions.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * argmin([8, 1, 1]); // 1
 */
export const argmin = ((...args: unknown[]): unknown =>
  isArrayCall(args.length, args[0])
    ? ofArray(ARGMIN, LOW | POSITION, args[0], args[1])
    : ofOthers(ARGMIN, LOW | POSITION, ...args)) as argmin;
export interface argmin extends Choice<"argmin"> {}

/**
 * The position of the item that `max` returns. Skipped items keep their positions.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * argmax([1, 8, 8]); // 1
 */
export const argmax = ((...args: unknown[]): unknown =>
  isArrayCall(args.length, args[0])
    ? ofArray(ARGMAX, HIGH | POSITION, args[0], args[1])
    : ofOthers(ARGMAX, HIGH | POSITION, ...args)) as argmax;
export interface argmax extends Choice<"argmax"> {}
