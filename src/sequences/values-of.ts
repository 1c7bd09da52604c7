import { lacks } from "../engine/lacking.js";
import { type Selector, select } from "../values/keys.js";
import { refusePromise } from "../values/missing.js";

/** What an `of` or a `key` option makes of the items. */
export function valuesOf(name: string, items: readonly unknown[], of: unknown): readonly unknown[] {
  if (of === undefined) return items;
  return items.map((item, position) =>
    refusePromise(select(of as Selector, item), { name, position }),
  );
}

/** Whether an item lacks a name that is selected. Only the engine words what follows from that. */
export function lacksName(items: readonly unknown[], selector: unknown): boolean {
  return items.some((item) => lacks(item, selector as Selector | undefined));
}
