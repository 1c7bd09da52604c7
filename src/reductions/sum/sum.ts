import { mapperOf, readMapper } from "../../engine/arguments.js";
import { inBlocks } from "../../engine/in-blocks.js";
import {
  type Accumulator,
  type Call,
  define,
  EMPTY,
  type Reduction,
} from "../../engine/reduction.js";
import { SUMS } from "../../kernels/binaries.js";
import { addNumbers, FEW_TERMS, shortSum, sumBigints } from "../../kernels/sums.js";
import type { Block } from "../../sources/block.js";
import { addObjects, checkAddable, refuseTerms } from "../../values/add.js";
import { ExactSum } from "../../values/exact-sum.js";
import { isNumeric } from "../../values/kinds.js";
import { emptyTotal } from "../empty-total.js";
import type { Arithmetic } from "../types/index.js";
import { sumLane } from "./lane.js";

/** The rule of `sum`. The first term decides how the rest are added. */
class Total implements Accumulator {
  /** The total, while it is a number. */
  private numbers: ExactSum | undefined = undefined;
  /** The total, while it is anything else. */
  private total: unknown = EMPTY;

  constructor(private readonly call: Call) {}

  add(term: unknown): void {
    const { call, numbers, total } = this;
    if (numbers) {
      if (typeof term === "number" || typeof term === "boolean") numbers.add(+term);
      else refuseTerms(0, term, call);
    } else if (total === EMPTY) {
      if (!isNumeric(term)) checkAddable(term, call);
      this.restart(term);
    } else if (typeof total === "bigint" && typeof term === "bigint") this.total = total + term;
    else this.restart(addObjects(total, term, call));
  }

  /** Objects have no way to subtract. */
  remove(term: unknown): boolean {
    if (!isNumeric(term) || !isNumeric(this.call.initial ?? 0)) return false;
    if (this.numbers) this.numbers.remove(+(term as number));
    else this.total = (this.total as bigint) - (term as bigint);
    return true;
  }

  addBlock(block: Block): false {
    if (block.element.big) this.add(sumBigints(block));
    else {
      this.numbers ??= new ExactSum();
      addNumbers(this.numbers, block);
    }
    return false;
  }

  result(): unknown {
    return this.numbers ? this.numbers.value() : this.total;
  }

  /** An `add` hook may return another type, so the kind of the total can change on the way. */
  private restart(total: unknown): void {
    this.total = total;
    if (typeof total !== "number" && typeof total !== "boolean") return;
    this.numbers = new ExactSum();
    this.numbers.add(+total);
  }
}

export const SUM: Reduction = /* @__PURE__ */ define({
  name: "sum",
  read: readMapper,
  options: ["of", "default", "initial", "missing"],
  appliedAfterHook: ["default", "initial", "missing"],
  start: (call) => new Total(call),
  whenEmpty: (call) => emptyTotal(call, 0),
  ofArray: inBlocks,
  blocks: "numbers",
  kernels: SUMS,
  takesAnyOrder: true,
  ofBlock(block) {
    if (block.count > FEW_TERMS) return undefined;
    const total = shortSum(block.numbers as Float64Array, block.count, block.skipsNaN, false);
    return total === total ? total : undefined;
  },
  // An overflow that `initial` would undo has already lost the sum.
  itemsOfAnswer: (answer, { initial }) =>
    initial !== undefined && typeof answer === "number" && !Number.isFinite(answer)
      ? 'the hook returned a sum that is not finite, and does not accept "initial"'
      : [answer],
});

/**
 * The sum of numbers (exact, then rounded once), of bigints, or of objects that can be added.
 * It costs one pass, unless the source has a hook.
 *
 * @throws TypeError for null, for mixed kinds, and for items that cannot be added.
 * @example
 * sum([1e100, 1, -1e100]); // 1
 */
export const sum = ((source: unknown, options?: unknown, list?: unknown): unknown =>
  sumLane(
    SUM,
    source,
    list === undefined ? options : mapperOf(SUM, [source, options, list]),
  )) as sum;
export interface sum extends Arithmetic<"sum"> {}
