import { fail } from "../errors.js";
import { isUnordered, naturalOrder } from "../values/order.js";
import type { Clamp } from "./types/index.js";

const SITE = { name: "clamp" };

/**
 * The value, or the nearer bound if it lies outside them, for anything ordered. NaN stays NaN.
 * It costs three comparisons.
 *
 * @throws RangeError for a NaN bound, or if `low` is above `high`; TypeError for mixed kinds.
 * @example
 * clamp(12, 0, 10); // 10
 */
export const clamp = ((value: unknown, low: unknown, high: unknown): unknown => {
  if (isUnordered(low, SITE) || isUnordered(high, SITE)) {
    fail(SITE, "a bound is NaN or invalid", "use ±Infinity for an open end", RangeError);
  }
  if (naturalOrder(low, high, SITE) > 0) {
    fail(SITE, "low is above high", "swap the bounds", RangeError);
  }
  if (naturalOrder(value, low, SITE) < 0) return low;
  return naturalOrder(value, high, SITE) > 0 && !isUnordered(value, SITE) ? high : value;
}) as Clamp;
