import { checkCollected, MAX_COLLECTED, type Site, unbounded } from "../errors.js";
import { elementOf, lengthOf } from "../kernels/element.js";
import { findHook } from "../protocol/hooks.js";
import { isIterable, knownLength } from "../sources/items.js";
import { isPromise, type NumberArray } from "../values/kinds.js";
import type { Call } from "./reduction.js";

/** Refuses at once a call that is to hold `n` items, if its source is known to have too many. */
export function checkHoldable({ name, source, skips, selector }: Call, n: number): void {
  if (n <= MAX_COLLECTED) return;
  if (!skips) checkCollectable(name, source);
  else if (selector === undefined && elementOf(source)) {
    const array = source as NumberArray;
    if (lengthOf(array) > MAX_COLLECTED) checkCollected(name, countOrdered(array));
  }
}

/** Refuses at once to hold all of a source that is known to be too long, or endless. */
export function checkCollectable(name: string, source: unknown): void {
  checkCollected(name, leastLength(name, source));
}

/** Refuses a source that says that it is endless. */
export function checkFinite({ name, source }: Site & Pick<Call, "source">): void {
  if (leastLength(name, source) === Infinity) unbounded(name, "no scan of it would end");
}

/** A number of items that a source has at least, found without a scan. */
export function leastLength(name: string, source: unknown, items: unknown = source): number {
  if (typeof source === "string") {
    // A code point takes one unit or two.
    const pairs = source.length > MAX_COLLECTED && /[\ud800-\udbff]/.test(source);
    return pairs ? source.length / 2 : source.length;
  }
  // The hook of an async source would start work that nobody awaits.
  if (!isIterable(items)) return 0;
  const answer = findHook(source, "len", { name })?.call({});
  if (isPromise(answer)) answer.then(undefined, () => {});
  return typeof answer === "number" ? answer : (knownLength(items) ?? 0);
}

function countOrdered(array: NumberArray): number {
  let ordered = 0;
  for (let i = 0, length = lengthOf(array); i < length; i++) if (array[i] === array[i]) ordered++;
  return ordered;
}
