import { elementOf } from "../kernels/element.js";
import { isObject } from "../protocol/hooks.js";
import { isIndexed, isIterable, knownLength } from "../sources/items.js";
import { read, readLength } from "../sources/v8/read.js";
import { guardNodeSource, ignore } from "./node.js";

/**
 * Sees that no failure among a call's arguments goes uncaught, whether or not the call gets to it.
 * It comes before they are checked, so any of them may be the source, an item or the options.
 */
export function guardArguments(args: readonly unknown[], awaitsItems = true): void {
  for (const argument of args) {
    if (!isObject(argument)) continue;
    guardPromise(argument);
    guardSource(argument, awaitsItems);
    for (const option of ["initial", "default"]) {
      guardPromise(Object.getOwnPropertyDescriptor(argument, option)?.value);
    }
  }
}

/** Guards a stream, or the promises in an array, a Set or a Map. No other iterator is run. */
export function guardSource(source: unknown, awaitsItems = true): void {
  guardNodeSource(source);
  if (!awaitsItems || elementOf(source)) return;
  if (isIndexed(source)) {
    for (let i = 0; i < readLength(source); i++) guardPromise(read(source, i));
  } else if (isIterable(source) && knownLength(source) !== undefined) {
    for (const item of source instanceof Map ? source.values() : source) guardPromise(item);
  }
}

/**
 * Marks a native promise as handled; awaiting it still throws. The value's own `then` is not called,
 * as that would start a lazy one, such as a query.
 */
export function guardPromise(value: unknown): void {
  if (!isObject(value)) return;
  // The tag tells a promise of another realm.
  if (!(value instanceof Promise) && value[Symbol.toStringTag] !== "Promise") return;
  try {
    Promise.prototype.then.call(value, undefined, ignore);
  } catch {
    // An imitation, or a lazy subclass: neither is a native promise that is under way.
  }
}
