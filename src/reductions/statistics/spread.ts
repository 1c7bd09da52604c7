import { mapperOf, readMapper } from "../../engine/arguments.js";
import { readFlag } from "../../engine/call.js";
import { checkFinite } from "../../engine/collectable.js";
import { inBlocks } from "../../engine/in-blocks.js";
import {
  type Accumulator,
  type Call,
  define,
  EMPTY,
  type Reduction,
} from "../../engine/reduction.js";
import { scan } from "../../engine/scan.js";
import { MOMENTS } from "../../kernels/binaries.js";
import { addMoments, Estimate } from "../../kernels/moments.js";
import { copyOrdered } from "../../kernels/numbers.js";
import { DECLINE, protocol } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import { returnBuffer, takeBuffer } from "../../sources/buffers.js";
import { isIndexed, itemsOf } from "../../sources/items.js";
import { dyadic } from "../../values/dyadic.js";
import { Moments, roundSpread, scatterOf } from "../../values/moments.js";
import type { SpreadKind } from "../../values/settle.js";
import { FEW_SPREAD, shortSpread } from "../../values/short-spread.js";
import type { Arithmetic } from "../types/index.js";
import { type Lane, takeLane } from "./lane.js";
import { readTerm } from "./terms.js";

/** The rule of `variance` and `stdev`: the exact sums of the terms and of their squares. */
export class Spread implements Accumulator {
  private readonly kind: SpreadKind;
  private readonly moments = new Moments();
  private bigints: { count: bigint; sum: bigint; squares: bigint } | undefined = undefined;
  /** The fastest kernel is not exact, so it serves only a source that this can read again unnoticed. */
  private again: (() => unknown) | undefined = undefined;
  private estimate: Estimate | undefined = undefined;

  constructor(private readonly call: Call) {
    this.kind = spreadKindOf(call);
  }

  add(value: unknown): void {
    const wereBig = this.bigints ? true : this.moments.count > 0 ? false : undefined;
    this.take(readTerm(value, wereBig, this.call), 1);
  }

  remove(value: unknown): true {
    this.take(typeof value === "bigint" ? value : +(value as number), -1);
    return true;
  }

  addBlock(block: Block): false | typeof DECLINE {
    if (block.element.big) return DECLINE;
    const { moments, call } = this;
    // Nothing can undo a NaN or an infinity.
    if (moments.sum.special !== 0) return false;
    this.again ??= rescanOf(call);
    if (this.again) this.estimate ??= new Estimate(moments);
    addMoments(moments, block, this.estimate);
    return false;
  }

  mayEstimate(again: () => unknown): void {
    this.again = again;
  }

  result(): unknown {
    const { moments, bigints, kind } = this;
    if (bigints) {
      const { count, sum, squares } = bigints;
      return roundSpread(count, scatterOf(count, dyadic(sum), dyadic(squares)), kind);
    }
    if (moments.count === 0) return EMPTY;
    return moments.spread(kind, this.estimate?.error ?? 0) ?? this.again?.();
  }

  private take(term: number | bigint, sign: 1 | -1): void {
    if (typeof term === "number") {
      this.moments.add(term, sign);
      return;
    }
    const { count, sum, squares } = this.bigints ?? { count: 0n, sum: 0n, squares: 0n };
    const step = BigInt(sign);
    const total = {
      count: count + step,
      sum: sum + step * term,
      squares: squares + step * term * term,
    };
    this.bigints = total.count > 0n ? total : undefined;
  }
}

/** An exact scan of the source, where that is a list of its own terms. */
function rescanOf(call: Call): (() => unknown) | undefined {
  const { source, selector } = call;
  if (selector !== undefined || !isIndexed(source) || itemsOf(source) !== source) return undefined;
  return () => scan(source, { ...call, source: undefined });
}

export function spreadKindOf({ name, options, hasOtherOptions }: Call): SpreadKind {
  return { population: hasOtherOptions && options?.population === true, root: name === "stdev" };
}

/** The block may be the user's own array, so the gaps are closed in a copy. */
function spreadWithGaps(
  doubles: Float64Array,
  count: number,
  population: boolean,
  root: boolean,
): number {
  const terms = takeBuffer(count);
  const spread = shortSpread(terms, copyOrdered(doubles, count, terms, 0), population, root);
  returnBuffer(terms);
  return spread;
}

function spread(name: "variance" | "stdev"): Reduction {
  return define({
    name,
    read(reduction, args) {
      const call = readMapper(reduction, args);
      if (call.hasOtherOptions) {
        const { population = false } = call.options ?? {};
        readFlag(call, "population", population);
      }
      return call;
    },
    options: ["of", "population", "default", "missing"],
    appliedAfterHook: ["default"],
    checkSource: checkFinite,
    start: (call) => new Spread(call),
    ofArray: inBlocks,
    blocks: "numbers",
    kernels: MOMENTS,
    fitsKernel: ({ big }) => !big,
    takesAnyOrder: true,
    ofBlock({ numbers, count, skipsNaN }, call) {
      if (count > FEW_SPREAD) return undefined;
      const { population, root } = spreadKindOf(call);
      const spread = skipsNaN
        ? spreadWithGaps(numbers as Float64Array, count, population, root)
        : shortSpread(numbers as Float64Array, count, population, root);
      return spread === spread ? spread : undefined;
    },
  });
}

export const VARIANCE: Reduction = /* @__PURE__ */ spread("variance");
export const STDEV: Reduction = /* @__PURE__ */ spread("stdev");

const VARIANCE_LANE: Lane = {
  reduction: VARIANCE,
  takesPopulation: true,
  skips: false,
  isHooked: (array) => array[protocol.variance] !== undefined,
  ofDoubles: (doubles, count, population) => shortSpread(doubles, count, population, false),
};

const STDEV_LANE: Lane = {
  reduction: STDEV,
  takesPopulation: true,
  skips: false,
  isHooked: (array) => array[protocol.stdev] !== undefined,
  ofDoubles: (doubles, count, population) => shortSpread(doubles, count, population, true),
};

/**
 * The exact variance of a sample, rounded once: over n - 1, so NaN for one item, or with `population`
 * over n. It takes linear time and constant memory, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null, text and mixed kinds.
 * @example
 * variance([1e9 + 1, 1e9 + 2, 1e9 + 3]); // 1
 */
export const variance = ((source: unknown, options?: unknown, list?: unknown): unknown =>
  takeLane(
    VARIANCE_LANE,
    source,
    list === undefined ? options : mapperOf(VARIANCE, [source, options, list]),
  )) as variance;
export interface variance extends Arithmetic<"variance"> {}

/**
 * The root of the exact variance, rounded once, so it is right even where the variance overflows.
 * It takes linear time and constant memory, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null, text and mixed kinds.
 * @example
 * stdev([1, 3], { population: true }); // 1
 */
export const stdev = ((source: unknown, options?: unknown, list?: unknown): unknown =>
  takeLane(
    STDEV_LANE,
    source,
    list === undefined ? options : mapperOf(STDEV, [source, options, list]),
  )) as stdev;
export interface stdev extends Arithmetic<"stdev"> {}
