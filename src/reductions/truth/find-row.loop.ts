// The build makes 6 copies of this loop, for hot selectors.
import { itemAt, keyOf, lengthNow } from "../../sources/v8/rows.js";
import type { Storage } from "../../sources/v8/storage.js";
import type { Selector } from "../../values/keys.js";
import { refusePromise } from "../../values/missing.js";

/** Whether an array has a value of this truthiness. */
export function findRow(
  array: readonly unknown[],
  storage: Storage,
  selector: Selector,
  truthy: boolean,
  name: string,
): boolean {
  const isFunction = typeof selector === "function";
  for (let position = 0; position < lengthNow(array, storage); position++) {
    const item = itemAt(array, position, storage);
    const value = keyOf(item, selector, isFunction);
    if (typeof value === "object" || typeof value === "function") {
      refusePromise(value, { name, position });
    }
    if (value ? truthy === true : truthy === false) return true;
  }
  return false;
}
