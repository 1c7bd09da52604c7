import type { Call, Reduction } from "../../engine/reduction.js";
import { scanBlocks } from "../../engine/scan-blocks.js";
import type { HookOptions, Hooks } from "../../protocol/register.js";
import { DECLINE } from "../../protocol/symbols.js";
import { COUNT } from "../../reductions/statistics/count.js";
import { MEAN } from "../../reductions/statistics/mean.js";
import { MODE } from "../../reductions/statistics/mode.js";
import { MEDIAN, QUANTILE } from "../../reductions/statistics/quantile.js";
import { unlessEmpty } from "../../reductions/statistics/question.js";
import { STDEV, VARIANCE } from "../../reductions/statistics/spread.js";
import { sendColumn } from "./chunks.js";
import { type Column, isReadable } from "./column.js";

/** What a hook returns: the answer, undefined if there is no item, or `DECLINE`. */
type Reducer<T> = (reduction: Reduction, self: T, options: HookOptions, ps?: number[]) => unknown;

export const reduceColumn: Reducer<Column> = (reduction, column, options, ps) => {
  const call = callOn(reduction, column, options, ps);
  if (!isReadable(column, call.skips)) return DECLINE;
  return scanBlocks(call, (sink) => sendColumn(sink, column));
};

/** The call on a column's own values. It gives undefined where there is none. */
export function callOn(
  reduction: Reduction,
  values: object,
  { last, missing }: HookOptions,
  ps?: number[],
): Call {
  const given = reduction === COUNT ? {} : { last, missing, default: undefined };
  return reduction.read(reduction, ps ? [values, ps, given] : [values, given]);
}

/** The hooks of the seven statistics. */
export function statisticsBy<T>(reduce: Reducer<T>): Hooks<T> {
  return {
    mean: (self, options) => reduce(MEAN, self, options),
    variance: (self, options) => reduce(VARIANCE, self, options),
    stdev: (self, options) => reduce(STDEV, self, options),
    median: (self, options) => reduce(MEDIAN, self, options),
    quantile: (self, ps, options) => unlessEmpty(reduce(QUANTILE, self, options, ps)),
    count: (self, options) => reduce(COUNT, self, options),
    mode: (self, options) => reduce(MODE, self, options),
  };
}
