import { NO_HOOK } from "../../engine/ask.js";
import { checkCollectable } from "../../engine/collectable.js";
import { iterableOf } from "../../engine/walk.js";
import { checkCollected } from "../../errors.js";
import { elementOf } from "../../kernels/element.js";
import { isIndexed } from "../../sources/items.js";
import { Chunk, hasChunks } from "../chunk.js";
import { readOwnOptions, readPlan } from "../plan.js";
import type { Rolling, Running } from "../types.js";
import { readReach } from "./reach.js";
import { Windows } from "./windows.js";

/**
 * A summary for each item: of it and the `size - 1` before it, or with `over` of those that lie less
 * than `size` back. Extremes, sums, means and spreads take amortised O(1) an item, and quantiles
 * O(log size). An item that has left has no effect.
 *
 * @throws As `summarize`, with the window; RangeError for a bad `size`, and for an `over` that falls.
 * @example
 * rolling([1, 5, 3, 2], 2, (r) => r.max()); // [1, 5, 5, 3]
 */
export const rolling = ((
  source: unknown,
  size: unknown,
  steps: unknown,
  options?: unknown,
): unknown => {
  const site = { name: "rolling" };
  const reach = readReach(site, size, readOwnOptions(site, options, ["over", "partial"]));
  return collect(new Windows(readPlan(site.name, steps), reach), source);
}) as rolling;
export interface rolling extends Rolling {}

/**
 * A summary for each item, of every item so far. A fold's `add` must not change its value in place.
 *
 * @throws As `summarize`, with the item; RangeError past 100 million items.
 * @example
 * running([1, 5, 3], (r) => r.sum()); // [1, 6, 9]
 */
export const running = ((source: unknown, steps: unknown, options?: unknown): unknown => {
  const plan = readPlan("running", steps);
  readOwnOptions(plan, options, []);
  return collect(new Windows(plan, undefined), source);
}) as running;
export interface running extends Running {}

function collect(pass: Windows, source: unknown): unknown[] {
  const { name } = pass.plan;
  checkCollectable(name, source);
  const items = iterableOf({ name, source }, NO_HOOK);
  try {
    pass.begin();
    if (hasChunks(items)) return pass.resultsOf(new Chunk(items.slice(), 0));
    if (isIndexed(items) && elementOf(items) && items.length > 0)
      return pass.resultsOf(new Chunk(items as ArrayLike<unknown> as unknown[], 0));
    const summaries: unknown[] = [];
    for (const item of items) {
      checkCollected(name, summaries.length + 1);
      pass.add(item, summaries.length);
      summaries.push(pass.result());
    }
    return summaries;
  } catch (error) {
    return pass.rethrow(error);
  }
}
