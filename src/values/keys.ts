import type { Holder } from "../protocol/hooks.js";
import { registered } from "../protocol/registry.js";
import { protocol } from "../protocol/symbols.js";

/** `of` or `key`: a function of the item, or one of its properties. */
export type Selector = ((item: unknown) => unknown) | PropertyKey;

/** Keys of one kind are ordered among each other with no hook and no error, but for "other". */
export type KeyKind = "number" | "bigint" | "text" | "date" | "other";

/** Stands for a null item, whose every property is missing. */
export const NO_PROPERTIES: Holder = { __proto__: null };

/** What a selector makes of an item. */
export function select(selector: Selector, item: unknown): unknown {
  return typeof selector === "function"
    ? selector(item)
    : ((item ?? NO_PROPERTIES) as Holder)[selector];
}

/** The kind of a key. Every missing value is "other". */
export function kindOfKey(key: unknown): KeyKind {
  if (typeof key === "number") return key === key ? "number" : "other";
  if (typeof key === "string") return "text";
  if (typeof key === "bigint") return "bigint";
  return Number.isNaN(plainTimeOf(key)) ? "other" : "date";
}

/** The time of a date that has no order of its own, and NaN for anything else. */
export function plainTimeOf(key: unknown): number {
  if (!(key instanceof Date) || key.constructor !== Date) return NaN;
  const isHooked =
    (key as object as Holder)[protocol.compare] != null || registered(key, "compare");
  return isHooked ? NaN : Date.prototype.getTime.call(key);
}

/** The selector of items that are their own keys. */
export function itself(item: unknown): unknown {
  return item;
}
