import { type Element, elementOf } from "../kernels/element.js";
import type { TypedArray } from "../values/kinds.js";
import { isBoxed } from "./boxed.js";
import { isIndexed } from "./items.js";
import type { Query } from "./query.js";

/**
 * A faster way through some kinds of source: it gives the fold's answer, or `DECLINE` for a scan.
 * A scan is also how errors are found and worded.
 */
export type Shortcut = (items: unknown, query: Query) => unknown;

/**
 * Describes the items of a typed array that a kernel may read in place of a scan. An empty one is
 * left to the scan, whose iterator tells it from one that has lost its buffer.
 */
export function kernelElement(items: unknown, { of, key, compare }: Query): Element | undefined {
  if (of || key || compare) return undefined;
  const element = elementOf(items);
  return element && isIndexed(items) && (items as TypedArray).length > 0 ? element : undefined;
}

/**
 * Whether the loops for arrays of numbers may read a source in place of a scan. A loop that has met
 * one hole boxes every number from then on, and is five to ten times slower. V8 finds at once that
 * a packed array has none.
 */
export function isBareNumbers(
  items: unknown,
  { of, key, compare }: Query,
): items is readonly unknown[] {
  if (of || key || compare) return false;
  return isIndexed(items) && isBoxed(items) === false && !(items as unknown[]).includes(undefined);
}
