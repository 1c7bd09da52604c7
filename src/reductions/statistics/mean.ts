import { mapperOf, readMapper } from "../../engine/arguments.js";
import { checkFinite } from "../../engine/collectable.js";
import { inBlocks } from "../../engine/in-blocks.js";
import {
  type Accumulator,
  type Call,
  define,
  EMPTY,
  type Reduction,
} from "../../engine/reduction.js";
import { SUMS } from "../../kernels/binaries.js";
import { countOrdered } from "../../kernels/moments.js";
import { addNumbers, FEW_TERMS, shortSum, sumBigints } from "../../kernels/sums.js";
import { protocol } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import { dyadic, roundQuotient } from "../../values/dyadic.js";
import { ExactSum } from "../../values/exact-sum.js";
import { divideSum } from "../../values/moments.js";
import type { Arithmetic } from "../types/index.js";
import { type Lane, takeLane } from "./lane.js";
import { meanLane } from "./mean-lane.js";
import { readTerm } from "./terms.js";

/** The rule of `mean`: the exact sum over the count. */
export class Average implements Accumulator {
  private count = 0;
  private readonly numbers = new ExactSum();
  /** The sum, while the terms are bigints. */
  private bigints: bigint | undefined = undefined;

  constructor(private readonly call: Call) {}

  add(value: unknown): void {
    const wereBig = this.count === 0 ? undefined : this.bigints !== undefined;
    const term = readTerm(value, wereBig, this.call);
    if (typeof term === "number") this.numbers.add(term);
    else this.bigints = (this.bigints ?? 0n) + term;
    this.count++;
  }

  addBlock(block: Block): false {
    if (block.element.big) this.bigints = (this.bigints ?? 0n) + sumBigints(block);
    else addNumbers(this.numbers, block);
    this.count += block.skipsNaN ? countOrdered(block) : block.count;
    return false;
  }

  remove(value: unknown): true {
    if (this.bigints === undefined) this.numbers.remove(+(value as number));
    else this.bigints -= value as bigint;
    this.count--;
    return true;
  }

  recount(count: number): void {
    this.count = count;
  }

  result(): unknown {
    const { count, bigints } = this;
    if (count === 0) return EMPTY;
    if (bigints === undefined) return divideSum(this.numbers, count);
    return roundQuotient(dyadic(bigints), BigInt(count));
  }
}

export const MEAN: Reduction = /* @__PURE__ */ define({
  name: "mean",
  read: readMapper,
  options: ["of", "default", "missing"],
  appliedAfterHook: ["default"],
  checkSource: checkFinite,
  start: (call) => new Average(call),
  ofArray: inBlocks,
  blocks: "numbers",
  kernels: SUMS,
  takesAnyOrder: true,
  ofBlock({ numbers, count, skipsNaN }) {
    const mean = count > FEW_TERMS ? NaN : shortSum(numbers as Float64Array, count, skipsNaN, true);
    return mean === mean ? mean : undefined;
  },
});

const BY_FUNCTION: Lane = {
  reduction: MEAN,
  takesPopulation: false,
  skips: false,
  isHooked: (array) => array[protocol.mean] !== undefined,
  ofDoubles: (doubles, count) => shortSum(doubles, count, false, true),
};

/**
 * The exact sum of numbers or of bigints over their count, rounded once.
 * It costs one pass and constant memory, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null, text and mixed kinds.
 * @example
 * mean([0.1, 0.1, 0.1]); // 0.1
 */
export const mean = ((source: unknown, options?: unknown, list?: unknown): unknown =>
  typeof options === "function" && list === undefined
    ? takeLane(BY_FUNCTION, source, options)
    : meanLane(
        MEAN,
        source,
        list === undefined ? options : mapperOf(MEAN, [source, options, list]),
      )) as mean;
export interface mean extends Arithmetic<"mean"> {}
