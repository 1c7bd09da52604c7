import { isNumeric, timeOf } from "../values/kinds.js";

/**
 * Whether `<` ranks a value against every other of its kind as the natural order does.
 *
 * Two strings are ranked by the first units that differ. If one of those is below the surrogates,
 * units and code points agree, whatever the other is.
 */
export function ranksAsWithLessThan(value: unknown): boolean {
  if (typeof value === "string") return !/[\ud800-\uffff]/.test(value);
  const amount = isNumeric(value) ? value : timeOf(value);
  return amount !== undefined && !Number.isNaN(amount);
}

/**
 * A new, empty instance of the library's own class, which shows its default comparator.
 * A subclass would not do: its constructor may choose another.
 */
export function blankOf<T extends object>(collection: T): T {
  let base = Object.getPrototypeOf(collection);
  while (Object.getPrototypeOf(Object.getPrototypeOf(base)) !== null) {
    base = Object.getPrototypeOf(base);
  }
  return new base.constructor();
}
