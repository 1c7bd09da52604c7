import { leastLength } from "../engine/collectable.js";
import { checkCollected, fail, kindOf, type Site } from "../errors.js";
import { isAsyncIterable, isIterable, itemsOf } from "../sources/items.js";
import { readInteger } from "../values/integers.js";
import { isPromise } from "../values/kinds.js";
import { entrance } from "./sites.js";

/** Hands each item of a constructor's source to `take`, with its position for errors. */
export function fill<T>(
  name: string,
  source: Iterable<T> | undefined,
  take: (item: T, site: Site) => void,
): void {
  if (source === undefined) return;
  const items = itemsOf(source);
  if (!isIterable(items)) {
    fail({ name }, `the items must be iterable, not ${kindOf(items)}`, cureForItems(items));
  }
  checkCollected(name, leastLength(name, source, items));
  const site = { ...entrance(name), position: 0 };
  for (const item of items as Iterable<T>) {
    take(item, site);
    checkCollected(name, ++site.position);
  }
}

function cureForItems(items: unknown): string {
  if (isAsyncIterable(items)) return "start empty, and add each in a for await loop";
  return isPromise(items) ? "await them first" : "pass an array, and any options after it";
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
