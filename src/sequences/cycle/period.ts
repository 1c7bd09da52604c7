import { checkCollectable } from "../../engine/collectable.js";
import { checkCollected, fail, kindOf } from "../../errors.js";
import { isIterable, itemsOf } from "../../sources/items.js";
import { Sequence } from "../sequence.js";

/** One round of a cycle, which cannot change. */
export type Period<T> = readonly T[] | (Iterable<T> & { has(value: T): boolean });

/** Keeps a finite sequence as it is, since it is immutable, and copies anything else. */
export function readPeriod<T>(source: Iterable<T>): Period<T> {
  if (source instanceof Sequence) return source;
  const items = itemsOf(source);
  if (!isIterable(items)) {
    fail({ name: "cycle" }, `the items are ${kindOf(source)}`, "pass an iterable");
  }
  return collect("cycle", items as Iterable<T>);
}

/** Copies items, and refuses at once those that say that they are too many. */
export function collect<T>(name: string, items: Iterable<T>): T[] {
  checkCollectable(name, items);
  const copy: T[] = [];
  for (const item of items) checkCollected(name, copy.push(item));
  return copy;
}
