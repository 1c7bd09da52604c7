import { readSource, secondOf } from "../../engine/arguments.js";
import { checkFinite } from "../../engine/collectable.js";
import { inBlocks } from "../../engine/in-blocks.js";
import { type Accumulator, type Call, define, type Reduction } from "../../engine/reduction.js";
import { walk } from "../../engine/walk.js";
import { fail } from "../../errors.js";
import { MOMENTS } from "../../kernels/binaries.js";
import { DOUBLE } from "../../kernels/element.js";
import { countOrdered } from "../../kernels/moments.js";
import { copyOrdered } from "../../kernels/numbers.js";
import { protocol } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import { isMissing } from "../../values/missing.js";
import type { Count } from "../types/index.js";
import { type Lane, takeLane } from "./lane.js";

/** The rule of `count`. */
export class Present implements Accumulator {
  private count = 0;

  constructor(private readonly call: Call) {}

  add(value: unknown): void {
    if (!isMissing(value, this.call)) this.count++;
  }

  remove(value: unknown): true {
    if (!isMissing(value, this.call)) this.count--;
    return true;
  }

  recount(count: number): void {
    this.count = count;
  }

  addBlock(block: Block): false {
    this.count += countOrdered(block);
    return false;
  }

  result(): number {
    return this.count;
  }
}

export const COUNT: Reduction = /* @__PURE__ */ define({
  name: "count",
  read(reduction, args) {
    if (typeof secondOf(args) === "function") {
      const cure = "count the matches with sum(xs, test), or a function's values with { of }";
      fail(reduction, "a bare function could be a test, but false is not missing", cure);
    }
    // A missing value is no error here, so a block may hold it as a gap.
    return Object.assign(readSource(reduction, args), { skips: true, hasGaps: true });
  },
  options: ["of"],
  checkSource: checkFinite,
  start: (call) => new Present(call),
  ofArray: inBlocks,
  blocks: "numbers",
  kernels: MOMENTS,
  fitsKernel: (element) => element === DOUBLE,
  takesAnyOrder: true,
  ofBlock: countOrdered,
});

const COUNT_LANE: Lane = {
  reduction: COUNT,
  takesPopulation: false,
  skips: true,
  isHooked: (array) => array[protocol.count] !== undefined,
  ofDoubles: (doubles, count) => copyOrdered(doubles, count, doubles, 0),
};

/** Whether a call has no options but `of`, as far as the lane would overlook them. */
function isUsual(options: unknown): boolean {
  if (typeof options !== "object" || options === null) return options === undefined;
  return !("missing" in options || "default" in options);
}

/**
 * How many values are not missing: neither null, undefined, NaN nor the like.
 * It costs one pass and constant memory, unless the source has a hook.
 *
 * @throws TypeError for a bare function: `sum(xs, test)` counts the matches.
 * @example
 * count([4, null, NaN, 0]); // 2
 */
export const count = ((source: unknown, options?: unknown, list?: unknown): unknown =>
  isUsual(options)
    ? takeLane(COUNT_LANE, source, options)
    : walk(COUNT, [source, options, list])) as count;
export interface count extends Count {}
