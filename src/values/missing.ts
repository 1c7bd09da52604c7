import { fail, kindOf, type Site } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import { isPromise } from "./kinds.js";
import { isUnordered } from "./order.js";

/** The values of the `missing` option. */
export type Missing = "skip" | "throw";

/**
 * Whether a key or term takes part. NaN and its like do unless `missing` is given; null never does.
 *
 * @throws TypeError for a missing value that is not to be skipped.
 */
export function isPresent(value: unknown, missing: Missing | undefined, site: Site): boolean {
  if (value != null && !(missing && isUnordered(value, site))) return true;
  if (missing === "skip") return false;
  return fail(site, `found ${missingValue(value)}`, 'leave it out with { missing: "skip" }');
}

/** Names a missing value for a message. */
export function missingValue(value: unknown): string {
  return `a missing value, ${isObject(value) ? `${kindOf(value)} that is invalid` : value}`;
}

/** Returns a value, unless it is a promise. */
export function refusePromise<T>(value: T, site: Site): T {
  return isPromise(value)
    ? fail(site, "a promise is not a value", 'await it, or use "shortfold/async"')
    : value;
}
