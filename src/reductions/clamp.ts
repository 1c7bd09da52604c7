import { fail } from "../errors.js";
import { isUnordered, naturalOrder } from "../values/order.js";
import type { Clamp } from "./types/index.js";

const SITE = { name: "clamp", cureForKinds: "convert the bounds to the kind of the value" };

const OPEN_END = "for one bound alone, use max(value, low) or min(value, high)";

/**
 * The value, or the nearer bound if it lies outside them, for anything ordered. NaN stays NaN.
 * It costs three comparisons.
 *
 * @throws RangeError for a NaN bound, or if `low` is above `high`; TypeError for mixed kinds.
 * @example
 * clamp(12, 0, 10); // 10
 */
export const clamp = ((value: unknown, low: unknown, high: unknown): unknown => {
  if (low == null) fail(SITE, `the low bound is missing: it is ${low}`, OPEN_END);
  if (high == null) fail(SITE, `the high bound is missing: it is ${high}`, OPEN_END);
  if (value == null) fail(SITE, `the value is missing: it is ${value}`);
  if (isUnordered(low, SITE) || isUnordered(high, SITE)) {
    fail(SITE, "a bound is NaN or invalid", OPEN_END, RangeError);
  }
  if (naturalOrder(low, high, SITE) > 0) {
    fail(SITE, "low is above high", "swap the bounds", RangeError);
  }
  if (naturalOrder(value, low, SITE) < 0) return low;
  return naturalOrder(value, high, SITE) > 0 && !isUnordered(value, SITE) ? high : value;
}) as clamp;
export interface clamp extends Clamp {}
