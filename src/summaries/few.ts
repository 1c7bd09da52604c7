// The lane of `summarize`, for an array so short that to share a scan would cost more than it saves.
import { NO_HOOK } from "../engine/ask.js";
import { refuseOtherOptions } from "../engine/call.js";
import { scanArray } from "../engine/scan.js";
import { isPlainArray } from "../engine/walk.js";
import { max, min } from "../reductions/extremes/min-max.js";
import { minmax } from "../reductions/extremes/minmax.js";
import { argmax, argmin } from "../reductions/extremes/positions.js";
import { mean } from "../reductions/statistics/mean.js";
import { median } from "../reductions/statistics/quantile.js";
import { stdev, variance } from "../reductions/statistics/spread.js";
import { sum } from "../reductions/sum/sum.js";
import { readLength } from "../sources/v8/read.js";
import { isPlain } from "../values/kinds.js";
import { hasChunks } from "./chunk.js";
import { type Plan, rethrow } from "./plan.js";
import type { Step } from "./steps.js";

const FEW = 1024;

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

/** Whether a source is a short array that has no hook for any step. */
export function isFew(source: unknown, { steps }: Plan): source is unknown[] {
  for (const { reduction } of steps) if (!isPlainArray(source, reduction)) return false;
  return hasChunks(source) && readLength(source) <= FEW;
}

/** The items are read once, into a copy that each step's own function gets. */
export function summarizeFew(source: readonly unknown[], plan: Plan): unknown {
  const { steps, fields, shape } = plan;
  const items = source.slice();
  let step = 0;
  try {
    if (!shape) return resultOf(steps[0], items);
    // The shape serves this call alone, and so can become its summary.
    const summary: Record<PropertyKey, unknown> = shape;
    for (; step < steps.length; step++) summary[fields[step]] = resultOf(steps[step], items);
    return summary;
  } catch (error) {
    return rethrow(error, plan, step);
  }
}

function resultOf(step: Step, items: readonly unknown[]): unknown {
  const { reduction, args } = step;
  const first = args[0];
  const own = WITH_LANE[reduction.name];
  // Anything else might pass for an item.
  const takesFirst = first === undefined || typeof first === "function" || isPlain(first);
  if (typeof own === "function" && takesFirst && args.length < 2) return own(items, first);
  const call = step.callOn(items);
  refuseOtherOptions(call, NO_HOOK);
  return scanArray(items, call);
}
