import { NO_HOOK } from "../../engine/ask.js";
import { checkFinite } from "../../engine/collectable.js";
import { iterableOf } from "../../engine/walk.js";
import { readOwnOptions, readPlan } from "../plan.js";
import type { SummarizeBy } from "../types.js";
import { Groups } from "./groups.js";

/**
 * A `Map` from each group's key to the summary of its items, in the order in which the groups appear.
 * It costs one pass, and memory for each group, but none for its items unless a step holds them.
 *
 * @throws As `summarize`, with the group; RangeError past 16 million groups.
 * @example
 * summarizeBy(["fig", "pear", "yam"], "length", (r) => r.max()); // Map { 3 => "yam", 4 => "pear" }
 */
export const summarizeBy = ((
  source: unknown,
  by: unknown,
  steps: unknown,
  options?: unknown,
): unknown => {
  const plan = readPlan("summarizeBy", steps);
  readOwnOptions(plan, options, []);
  const pass = new Groups(plan, by);
  const subject = { name: plan.name, source };
  checkFinite(subject);
  try {
    pass.scan(iterableOf(subject, NO_HOOK));
    return pass.result();
  } catch (error) {
    return pass.rethrow(error);
  }
}) as summarizeBy;
export interface summarizeBy extends SummarizeBy {}
