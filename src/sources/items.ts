import { lengthOf } from "../kernels/element.js";
import type { Holder } from "../protocol/hooks.js";
import { registered } from "../protocol/registry.js";
import { isList, type TypedArray } from "../values/kinds.js";
import type { Sink } from "./sink.js";
import { itemAt, lengthNow } from "./v8/rows.js";
import { storageOf } from "./v8/storage.js";

/** What a scan of a source walks: its registered `items`, else the source itself. */
export function itemsOf(source: unknown): unknown {
  const items = source != null && registered(source, "items")?.items;
  return typeof items === "function" ? items(source) : source;
}

/** Whether `for…of` takes a value. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Holder | undefined)?.[Symbol.iterator] === "function";
}

/** Whether `for await…of` takes a value as an async iterable. */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Holder | undefined)?.[Symbol.asyncIterator] === "function";
}

/** Whether a value is an array or typed array that iterates as it is indexed. */
export function isIndexed(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  if (!isList(value) || !isIterable(value)) return false;
  const iterator = value[Symbol.iterator];
  return (
    iterator === Array.prototype.values ||
    iterator === Int8Array.prototype.values ||
    // Another realm has built-in iterators of its own.
    (iterator.name === "values" && `${iterator}`.includes("[native code]"))
  );
}

/** How many items an array, typed array, Set or Map will yield; undefined for anything else. */
export function knownLength(items: unknown): number | undefined {
  if (isIndexed(items)) return Array.isArray(items) ? items.length : lengthOf(items as TypedArray);
  const iterator: unknown = isIterable(items) && items[Symbol.iterator];
  const sized = iterator === Set.prototype.values || iterator === Map.prototype.entries;
  return sized ? (items as ReadonlySet<unknown>).size : undefined;
}

/** Sends a sink an array's items from a position on, one by one and as `for…of` would read them. */
export function sendItems(sink: Sink, array: readonly unknown[], from: number): void {
  const storage = storageOf(array);
  for (let position = from; position < lengthNow(array, storage); position++) {
    if (sink.add(itemAt(array, position, storage), position)) return;
  }
}
