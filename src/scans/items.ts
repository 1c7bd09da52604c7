import type { Holder } from "../protocol/hooks.js";
import { registered } from "../protocol/registry.js";
import { isList } from "../values/kinds.js";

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
