import { isIndexed, isIterable } from "./items.js";

/** How many items an array, typed array, Set or Map will yield; undefined for anything else. */
export function knownLength(items: unknown): number | undefined {
  if (isIndexed(items)) return items.length;
  const iterator: unknown = isIterable(items) && items[Symbol.iterator];
  const sized = iterator === Set.prototype.values || iterator === Map.prototype.entries;
  return sized ? (items as ReadonlySet<unknown>).size : undefined;
}
