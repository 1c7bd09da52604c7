// A run is a stretch of an array whose keys are of one kind, which `<` puts in the natural order.
import { isObject } from "../protocol/hooks.js";
import { registered } from "../protocol/registry.js";
import { protocol } from "../protocol/symbols.js";
import { isIndexed } from "./items.js";
import type { Query, Selector } from "./query.js";

export const NUMBERS = 1;
export const TEXT = 2;
const DATES = 3;

/** What `<` compares in place of a key: a date's time, and otherwise the key itself. */
export type Rank = number | string;

/** An item that has been read, with what `of` or `key` made of it. */
export type Entry = [position: number, item: unknown, key: unknown];

/** Stands in where there is no selector: V8 boxes no number from a call that is always made. */
export const itself: Selector = (item) => item;

/** Whether a source may be read in runs, with one selector and with ties passed over. */
export function hasRuns(items: unknown, { of, key, compare, last }: Query): items is unknown[] {
  if (compare || last || (of && key)) return false;
  // A typed array has another `at`.
  return isIndexed(items) && (items as unknown[]).at === Array.prototype.at;
}

/**
 * The kind of run that a key can lead, or 0. `<` agrees with the order of code points as long as
 * one of the two strings has no unit from U+D800 on.
 */
export function runOf(key: unknown): number {
  if (typeof key === "string") return /[\ud800-\uffff]/.test(key) ? 0 : TEXT;
  const run = isObject(key) && !registered(key, "compare") ? DATES : NUMBERS;
  return rankOf(key, run) >= -Infinity ? run : 0;
}

/** A key's rank among numbers or dates. NaN for another kind, and a date of a subclass or with a hook. */
export function rankOf(key: unknown, run: number): number {
  if (run !== DATES) return run === NUMBERS && typeof key === "number" ? key : NaN;
  return isObject(key) && key.constructor === Date && key[protocol.compare] == null
    ? Date.prototype.getTime.call(key)
    : NaN;
}
