import { isNumeric, timeOf } from "../values/kinds.js";
import { ranksByUnits } from "../values/strings.js";

/** Whether `<` ranks a value against every other of its kind as the natural order does. */
export function ranksAsWithLessThan(value: unknown): boolean {
  if (typeof value === "string") return ranksByUnits(value);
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
