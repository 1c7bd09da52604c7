import { readMapper } from "../engine/arguments.js";
import { inBlocks } from "../engine/in-blocks.js";
import { type Accumulator, type Call, define, EMPTY, type Reduction } from "../engine/reduction.js";
import { walk } from "../engine/walk.js";
import { fail, kindOf } from "../errors.js";
import { doublesOf } from "../kernels/numbers.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Block } from "../sources/block.js";
import { cureForNumber } from "../values/advice.js";
import { emptyTotal } from "./empty-total.js";
import type { Arithmetic } from "./types/index.js";

/** The rule of `product`: numbers or bigints, from left to right. */
class RunningProduct implements Accumulator {
  private total: number | bigint | undefined = undefined;

  constructor(private readonly call: Call) {}

  add(term: unknown): void {
    const { total } = this;
    const factor = typeof term === "boolean" ? +term : term;
    if (typeof factor === "number" && typeof total !== "bigint") this.total = (total ?? 1) * factor;
    else if (typeof factor === "bigint" && typeof total !== "number") {
      this.total = (total ?? 1n) * factor;
    } else {
      const left = total === undefined ? "" : `a ${typeof total} by `;
      fail(this.call, `cannot multiply ${left}${kindOf(term)}`, cureForNumber(term, this.call));
    }
  }

  addBlock(block: Block): false | typeof DECLINE {
    if (block.element.big) return DECLINE;
    this.total = multiply((this.total ?? 1) as number, block) ?? this.total;
    return false;
  }

  result(): unknown {
    return this.total ?? EMPTY;
  }
}

/** `first` times the numbers of a block, unless it has none. */
function multiply(first: number, block: Block): number | undefined {
  if (!block.hasItem()) return undefined;
  const { count, skipsNaN } = block;
  const doubles = doublesOf(block);
  let total = first;
  for (let i = 0; i < count; i++) {
    const factor = doubles[i];
    if (factor === factor || !skipsNaN) total *= factor;
  }
  return total;
}

export const PRODUCT: Reduction = /* @__PURE__ */ define({
  name: "product",
  read: readMapper,
  options: ["of", "default", "initial", "missing"],
  // Floating-point products depend on their order, and `initial` comes first.
  appliedAfterHook: ["default", "missing"],
  start: (call) => new RunningProduct(call),
  whenEmpty: (call) => emptyTotal(call, 1),
  ofArray: inBlocks,
  blocks: "numbers",
  ofBlock: (block) => multiply(1, block),
});

/**
 * The product of numbers or of bigints, from left to right.
 * It costs one pass, unless the source has a hook.
 *
 * @throws TypeError for null, for mixed kinds, and for anything else.
 * @example
 * product([2, 3, 7]); // 42
 */
export const product = ((...args: unknown[]): unknown => walk(PRODUCT, args)) as product;
export interface product extends Arithmetic<"product"> {}
