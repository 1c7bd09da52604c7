import { fail, kindOf, type Site } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import { isPromise } from "./kinds.js";
import { isUnordered } from "./order.js";

/** The values of the `missing` option that every reduction takes. */
export type Missing = "skip" | "throw";

/** Those that only a ranking takes. */
export type Placing = "first" | "last";

export function isPlacing(missing: unknown): missing is Placing {
  return missing === "first" || missing === "last";
}

/** Whether a value is null, undefined, NaN or the like. */
export function isMissing(value: unknown, site: Site): boolean {
  return value == null || isUnordered(value, site);
}

/**
 * Whether a key or term takes part. NaN and its like do unless `missing` is given; null never does.
 *
 * @throws TypeError for a missing value that is not to be skipped.
 */
export function isPresent(value: unknown, missing: Missing | undefined, site: Site): boolean {
  if (!(missing ? isMissing(value, site) : value == null)) return true;
  if (missing === "skip") return false;
  return fail(site, `found ${missingValue(value)}`, cureForGap(site));
}

/** To skip would drop rows from a ranking. */
export function cureForGap({ name }: Site): string {
  return /^(sorted|nsmallest|nlargest)$/.test(name)
    ? 'put it at the end with { missing: "last" }'
    : 'leave it out with { missing: "skip" }';
}

/** Names a missing value for a message. */
export function missingValue(value: unknown): string {
  return `a missing value, ${isObject(value) ? `${kindOf(value)} that is invalid` : value}`;
}

/** Returns a value, unless it is a promise. */
export function refusePromise<T>(value: T, site: Site, cure?: string): T {
  if (!isPromise(value)) return value;
  // Nobody else can await what a callback has returned. Any other `then` might start work.
  if (value instanceof Promise) value.catch(() => {});
  return fail(site, "a promise is not a value", cure ?? 'await it, or use "shortfold/async"');
}
