import type { Hooks } from "../../protocol/register.js";
import { MAX, MIN } from "../../reductions/extremes/min-max.js";
import { MINMAX } from "../../reductions/extremes/minmax.js";
import { ARGMAX, ARGMIN } from "../../reductions/extremes/positions.js";
import { SUM } from "../../reductions/sum/sum.js";
import type { Column } from "./column.js";
import { exactDecimals } from "./decimals.js";
import { reduceColumn } from "./reduce.js";

/**
 * Hooks for the `Vector` of Apache Arrow. For integers, 32- and 64-bit floats, times and durations,
 * `min`, `max`, `minmax`, `argmin`, `argmax` and `sum` hand the chunks to the kernels: O(n), with
 * no item boxed. Other types are scanned, and decimals then compare and add exactly. `len` costs O(1).
 *
 * @example
 * register(Vector, arrowVector);
 * min(vectorFromArray([4, null], new Int32()), { missing: "skip" }); // 4
 */
export const arrowVector: Hooks<Column> = {
  accepts: ["last", "missing"],
  min: (vector, options) => reduceColumn(MIN, vector, options),
  max: (vector, options) => reduceColumn(MAX, vector, options),
  minmax: (vector, options) => reduceColumn(MINMAX, vector, options),
  argmin: (vector, options) => reduceColumn(ARGMIN, vector, options),
  argmax: (vector, options) => reduceColumn(ARGMAX, vector, options),
  sum: (vector, options) => reduceColumn(SUM, vector, options),
  len: (vector) => vector.length,
  items: (vector) => exactDecimals(vector) ?? (vector as Column & Iterable<unknown>),
};
