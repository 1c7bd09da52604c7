// The fast lane of `sum` and `mean`: any plain array with `of`, or a short one of numbers. Each loop
// keeps the exact sum as `high + low`, where `low` takes what `high` rounds away.
import { laneOptions, OF, resume, SKIP, Stop } from "../../engine/lane.js";
import type { Reduction } from "../../engine/reduction.js";
import { isPlainArray, walk } from "../../engine/walk.js";
import { SHORT } from "../../kernels/numbers.js";
import type { Holder } from "../../protocol/hooks.js";
import { protocol } from "../../protocol/symbols.js";
import { HotLoops } from "../../sources/v8/hot-loops.js";
import { boxedLength, readLength } from "../../sources/v8/read.js";
import { BOXED, isOrdinaryBoxed, startsBoxed, storageOf } from "../../sources/v8/storage.js";
import { isExactSum, roundingError } from "../../values/exact-sum.js";
import type { Selector } from "../../values/keys.js";
import { settleQuotient } from "../../values/settle.js";
import { COPIES } from "./add-rows.copies.js";
import { addRows } from "./add-rows.loop.js";

/** From this many rows on, a copy of the loop is about as fast as the lane at its best. */
const FEW = 256;

/** A bit beside those of the options. */
const AVERAGES = 32;

const loops = /* @__PURE__ */ new HotLoops(addRows, COPIES);

/**
 * A few rows by a function are added here and not by `addRows`: this is small enough to be inlined
 * into the caller, and the function with it, which is three times as fast.
 */
export function sumLane(reduction: Reduction, source: unknown, options: unknown): unknown {
  if (typeof options !== "function" || !areFewRows(source))
    return addLane(reduction, source, options, false);
  let high = 0;
  let low = 0;
  for (let position = 0; position < source.length; position++) {
    const item = source[position];
    const term = options(item);
    if (typeof term === "number") {
      const sum = high + term;
      const error = roundingError(high, term, sum);
      if (isExactSum(low, error)) {
        high = sum;
        low += error;
        continue;
      }
    }
    const stop = new Stop(position, item, term)
      .keep(high, high, position - 1)
      .keep(low, low, position - 1);
    return resume(reduction, source, options, stop);
  }
  return high + low;
}

function areFewRows(source: unknown): source is unknown[] {
  if (!Array.isArray(source) || !startsBoxed(source) || source.length >= FEW) return false;
  return (source as object as Holder)[protocol.sum] === undefined && isOrdinaryBoxed(source);
}

/** V8 inlines no function of this size, and only so does `sumLane` stay small enough itself. */
export function addLane(
  reduction: Reduction,
  source: unknown,
  options: unknown,
  averages: boolean,
): unknown {
  const isFunction = typeof options === "function";
  const bits = options === undefined ? 0 : isFunction ? OF : laneOptions(options);
  if (!Array.isArray(source) || bits & ~(OF | SKIP)) return walk(reduction, [source, options]);
  const skips = (bits & SKIP) !== 0;
  if (!(bits & OF)) {
    const isShort = source.length < SHORT && isPlainArray(source, reduction);
    const total = isShort
      ? Reflect.apply(addArguments, averages ? bits | AVERAGES : bits, source)
      : NaN;
    return total === total ? total : walk(reduction, [source, options]);
  }
  const selector = (isFunction ? options : (options as Holder).of) as Selector;
  // What has a named property is an object, so its array is boxed.
  if (typeof selector !== "function" || startsBoxed(source)) {
    const holder = source as object as Holder;
    const isHooked = (averages ? holder[protocol.mean] : holder[protocol.sum]) !== undefined;
    if (isHooked || !isOrdinaryBoxed(source)) return walk(reduction, [source, options]);
    const total = loops.for(selector, boxedLength(source))(
      source,
      BOXED,
      selector,
      skips,
      averages,
    );
    return typeof total === "number" ? total : resume(reduction, source, options, total);
  }
  if (!isPlainArray(source, reduction)) return walk(reduction, [source, options]);
  const total = loops.for(selector, readLength(source))(
    source,
    storageOf(source),
    selector,
    skips,
    averages,
  );
  return typeof total === "number" ? total : resume(reduction, source, options, total);
}

/** The answer for the arguments, or NaN if one is unusual or none counts. `this` has the call's bits. */
function addArguments(this: number, ...terms: unknown[]): number {
  let high = 0;
  let low = 0;
  let count = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (typeof term === "number" && term === term) {
      const sum = high + term;
      const error = roundingError(high, term, sum);
      if (!isExactSum(low, error)) return NaN;
      high = sum;
      low += error;
      count++;
    } else if (!(this & SKIP) || (term != null && term === term)) return NaN;
  }
  if (count === 0) return NaN;
  return this & AVERAGES ? settleQuotient(high, low, 0, count) : high + low;
}
