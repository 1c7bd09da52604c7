import type { Hooks } from "../../protocol/register.js";
import type { Column } from "./column.js";
import { columnExtreme, columnPosition } from "./extremes.js";
import { columnSum } from "./sum.js";

/**
 * Hooks for the `Vector` of Apache Arrow. For integers, 32- and 64-bit floats, times and durations,
 * `min`, `max`, `minmax`, `argmin`, `argmax` and `sum` hand the chunks to the kernels: O(n), with
 * no item boxed. Other types are scanned. `len` costs O(1).
 *
 * @example
 * register(Vector, arrowVector);
 * min(vectorFromArray([4, null], new Int32()), { missing: "skip" }); // 4
 */
export const arrowVector: Hooks<Column> = {
  accepts: ["last", "missing"],
  min: (vector, options) => columnExtreme("min", vector, options),
  max: (vector, options) => columnExtreme("max", vector, options),
  minmax: (vector, options) => columnExtreme("minmax", vector, options),
  argmin: (vector, options) => columnPosition("min", vector, options),
  argmax: (vector, options) => columnPosition("max", vector, options),
  sum: columnSum,
  len: (vector) => vector.length,
};
