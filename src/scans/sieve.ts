import type { Direction } from "../kernels/extremes.js";
import { findHook, isObject } from "../protocol/hooks.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { refusePromise } from "../values/missing.js";
import { compareStrings } from "../values/strings.js";
import { isIndexed } from "./items.js";
import type { Fold, Query } from "./query.js";
import { feedInitial } from "./scan.js";
import type { Shortcut } from "./shortcut.js";

/** The best item of a run at one end of the order. Its position is -1 once the fold has seen it. */
type Leader = [position: number, value: unknown, key: unknown];

/**
 * The extremes of any array. Within a run of keys that are all numbers, all strings or all dates,
 * the loop keeps the leaders itself. The fold sees those, and every item that starts a run, so it
 * still settles all that is not plain: missing values, other kinds and errors.
 */
export function sieve(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
): Shortcut {
  return (items, query) =>
    Array.isArray(items) && items.at === Array.prototype.at && isIndexed(items) && !query.compare
      ? sift(items, directions, query, createFold(query))
      : DECLINE;
}

function sift(
  array: unknown[],
  directions: readonly Direction[],
  query: Query,
  fold: Fold,
): unknown {
  const { of, key: keyOf, last, missing } = query;
  const leaders = directions.map((): Leader => [-1, undefined, undefined]);
  const flush = (): void => {
    for (const [position, value, key] of leaders) {
      query.position = position;
      if (position >= 0) fold.take(value, key);
    }
  };
  feedInitial(query, fold);
  // `array[i]` must never see an array of bare numbers: `isUnboxed` says why.
  const boxed = typeof array.at(0) === "object" || typeof array.at(0) === "string";
  let inDates = false;
  let inText = false;
  // The ranks of the leaders in a run of numbers or dates, and NaN in any other.
  let low = NaN;
  let high = NaN;
  for (let i = 0; i < array.length; i++) {
    let value = boxed ? array[i] : array.at(i);
    if (of) value = of(value);
    if (of && keyOf) {
      query.position = i;
      refusePromise(value, query);
    }
    const key = keyOf ? keyOf(value) : value;
    let rank = rankOf(key, inDates);
    if (rank > low && rank < high) continue;
    if (missing === "skip" && (key == null || key !== key)) continue;
    const starts: boolean = inText ? typeof key !== "string" : rank !== rank || low !== low;
    if (starts) {
      flush();
      query.position = i;
      fold.take(value, refusePromise(key, query));
      inText = typeof key === "string";
      inDates = isObject(key) && !findHook(key, "compare", query);
      rank = rankOf(key, inDates);
      low = rank === rank ? -Infinity : NaN;
      high = -low;
    }
    for (let end = 0; end < leaders.length; end++) {
      const leader = leaders[end];
      const direction = directions[end];
      if (!starts) {
        const sign = inText
          ? compareStrings(key as string, leader[2] as string)
          : rank - (direction > 0 ? high : low);
        // Equal infinities differ by NaN.
        if (last ? sign * direction < 0 : !(sign * direction > 0)) continue;
      }
      leader[0] = starts ? -1 : i;
      leader[1] = value;
      leader[2] = key;
      if (direction > 0) high = rank;
      else low = rank;
    }
  }
  flush();
  query.position = -1;
  return fold.result();
}

/** A number, or with `inDates` the time of a date of no subclass and no hook. Else NaN. */
function rankOf(key: unknown, inDates: boolean): number {
  if (!inDates) return typeof key === "number" ? key : NaN;
  return isObject(key) && key.constructor === Date && key[protocol.compare] === undefined
    ? Date.prototype.getTime.call(key)
    : NaN;
}
