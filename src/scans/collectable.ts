import { checkCollected, MAX_COLLECTED, unbounded } from "../errors.js";
import { findHook } from "../protocol/hooks.js";
import { isPromise } from "../values/kinds.js";
import { isIterable } from "./items.js";
import { knownLength } from "./known-length.js";

/** Refuses at once to hold `n` items of a source that is known to have too many. */
export function checkCollectable(name: string, source: unknown, n: number = Infinity): void {
  if (n <= MAX_COLLECTED) return;
  const length = leastLength(name, source);
  if (length === Infinity) unbounded(name, "no array can hold it");
  checkCollected(name, length);
}

/** A number of items that a source has at least, found without a scan. */
function leastLength(name: string, source: unknown): number {
  if (typeof source === "string") {
    // A code point takes one unit or two.
    const pairs = source.length > MAX_COLLECTED && /[\ud800-\udbff]/.test(source);
    return pairs ? source.length / 2 : source.length;
  }
  // The hook of an async source would start work that nobody awaits.
  if (!isIterable(source)) return 0;
  const answer = findHook(source, "len", { name })?.call({});
  if (isPromise(answer)) answer.then(undefined, () => {});
  return typeof answer === "number" ? answer : (knownLength(source) ?? 0);
}
