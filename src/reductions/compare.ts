import { naturalOrder } from "../values/order.js";

const SITE = { name: "compare" };

/**
 * -1, 0 or 1 in the natural order. NaN equals NaN and ranks above every other number, so this fits
 * `Array.prototype.sort`. Strings and arrays cost their shared prefix.
 *
 * @throws TypeError for null, and for two values that have no order between them.
 * @example
 * [10, 9].sort(compare); // [9, 10]
 */
export function compare(a: unknown, b: unknown): -1 | 0 | 1 {
  return naturalOrder(a, b, SITE) as -1 | 0 | 1;
}
