import { selectorOf } from "../reductions/options.js";
import { refusePromise } from "../values/missing.js";

/** What an `of` or a `key` option makes of the items. */
export function valuesOf(name: string, items: readonly unknown[], of: unknown): readonly unknown[] {
  const select = selectorOf(of);
  if (!select) return items;
  return items.map((item, position) => refusePromise(select(item), { name, position }));
}
