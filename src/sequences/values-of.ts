import { type Selector, select } from "../values/keys.js";
import { refusePromise } from "../values/missing.js";

/** What an `of` or a `key` option makes of the items. */
export function valuesOf(
  name: string,
  items: readonly unknown[],
  of: Selector | undefined,
): readonly unknown[] {
  if (of === undefined) return items;
  return items.map((item, position) => refusePromise(select(of, item), { name, position }));
}
