import type { Call } from "../engine/reduction.js";
import { scanArray } from "../engine/scan.js";
import { max, min } from "../reductions/extremes/min-max.js";
import { minmax } from "../reductions/extremes/minmax.js";
import { argmax, argmin } from "../reductions/extremes/positions.js";
import { mean } from "../reductions/statistics/mean.js";
import { median } from "../reductions/statistics/quantile.js";
import { stdev, variance } from "../reductions/statistics/spread.js";
import { sum } from "../reductions/sum/sum.js";

/** The functions that open with a lane. */
const WITH_LANE: Readonly<Record<string, unknown>> = {
  min,
  max,
  minmax,
  argmin,
  argmax,
  sum,
  mean,
  variance,
  stdev,
  median,
};

/** A step's result for a short array that has no hook. To share a scan would cost more than it saves. */
export function resultOfFew(items: readonly unknown[], call: Call): unknown {
  const own = WITH_LANE[call.name];
  return typeof own === "function" ? own(items, call.options) : scanArray(items, call);
}
