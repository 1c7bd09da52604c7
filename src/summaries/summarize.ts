import { isFew, summarizeFew } from "./few.js";
import { readOwnOptions, readPlan } from "./plan.js";
import type { Summarize } from "./types.js";
import { Whole } from "./whole.js";

/**
 * Several reductions in one pass. The plan returns a step or a plain object of steps, and the result
 * has its shape. Where the source's hooks answer every step, nothing is scanned.
 *
 * @throws TypeError for a plan that returns no step; what a step's function throws, with its field.
 * @example
 * summarize([3, 9, 6], (r) => ({ high: r.max(), usual: r.mean() })); // { high: 9, usual: 6 }
 */
export const summarize = ((source: unknown, steps: unknown, options?: unknown): unknown => {
  const plan = readPlan("summarize", steps);
  readOwnOptions(plan, options, []);
  if (isFew(source, plan)) return summarizeFew(source, plan);
  const pass = new Whole(plan, source);
  try {
    pass.run(source);
    return pass.summary();
  } catch (error) {
    return pass.rethrow(error);
  }
}) as summarize;
export interface summarize extends Summarize {}
