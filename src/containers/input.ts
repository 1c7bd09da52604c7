import { checkCollectable } from "../engine/collectable.js";
import { checkCollected, fail, kindOf, type Site } from "../errors.js";
import { isIterable } from "../sources/items.js";
import { readInteger } from "../values/integers.js";

/** Hands each of a constructor's items to `take`, with its position for errors. */
export function fill<T>(
  name: string,
  items: Iterable<T> | undefined,
  take: (item: T, site: Site) => void,
): void {
  if (items === undefined) return;
  if (!isIterable(items)) {
    fail({ name }, `the items must be iterable, not ${kindOf(items)}`, "options come second");
  }
  checkCollectable(name, items);
  const site = { name, position: 0 };
  for (const item of items) {
    take(item, site);
    checkCollected(name, ++site.position);
  }
}

/** Refuses `push(a, b)`, which would otherwise lose `b` in silence. */
export function refuseMore(count: number, site: Site): void {
  if (count > 0) fail(site, `takes one item, not ${count + 1}`, "push each in turn");
}

/** The index that `at(position)` stands for, or undefined where there is no such item. */
export function indexFor(position: number, size: number, site: Site): number | undefined {
  readInteger(site, "the position", position);
  const index = position < 0 ? position + size : position;
  return index >= 0 && index < size ? index : undefined;
}
