import type { Hooks } from "../../protocol/register.js";
import { MAX, MIN } from "../../reductions/extremes/min-max.js";
import { MINMAX } from "../../reductions/extremes/minmax.js";
import { ARGMAX, ARGMIN } from "../../reductions/extremes/positions.js";
import { SUM } from "../../reductions/sum/sum.js";
import { type Column, soleArray } from "./column.js";
import { exactDecimals } from "./decimals.js";
import { reduceColumn, statisticsBy } from "./reduce.js";

/**
 * Hooks for the `Vector` of Apache Arrow. For integers, 32- and 64-bit floats, times and durations,
 * the extremes, their positions, `sum` and the statistics hand the chunks to the kernels: O(n), with
 * no item boxed. Other types are scanned, and decimals then compare and add exactly. `len` costs O(1).
 *
 * @example
 * register(Vector, arrowVector);
 * min(vectorFromArray([4, null], new Int32()), { missing: "skip" }); // 4
 */
export const arrowVector: Hooks<Column> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ statisticsBy(reduceColumn),
  {
    accepts: ["last", "missing"],
    min: (vector, options) => reduceColumn(MIN, vector, options),
    max: (vector, options) => reduceColumn(MAX, vector, options),
    minmax: (vector, options) => reduceColumn(MINMAX, vector, options),
    argmin: (vector, options) => reduceColumn(ARGMIN, vector, options),
    argmax: (vector, options) => reduceColumn(ARGMAX, vector, options),
    sum: (vector, options) => reduceColumn(SUM, vector, options),
    len: (vector) => vector.length,
    items: (vector) =>
      exactDecimals(vector) ?? soleArray(vector) ?? (vector as Column & Iterable<unknown>),
  } satisfies Hooks<Column>,
);
