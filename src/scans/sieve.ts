import type { Direction } from "../kernels/extremes.js";
import { findHook, type Holder, isObject } from "../protocol/hooks.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { refusePromise } from "../values/missing.js";
import { compareStrings } from "../values/strings.js";
import { isIndexed } from "./items.js";
import type { Fold, Query } from "./query.js";
import { feedInitial } from "./scan.js";
import type { Shortcut } from "./shortcut.js";

/** The best item of a run, at one end of the order. */
interface Leader {
  readonly direction: Direction;
  rank: number;
  key: unknown;
  value: unknown;
  /** Negative once the fold has seen it. */
  position: number;
}

/**
 * The extremes of any array. Within a run of keys that are all numbers, all strings or all dates,
 * the loop keeps the leaders itself. The fold sees those, and every item that starts a run, so it
 * still settles all that is not plain: missing values, other kinds and errors.
 */
export function sieve(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
): Shortcut {
  return {
    run: (items, query) =>
      Array.isArray(items) && items.at === Array.prototype.at && isIndexed(items) && !query.compare
        ? sift(items, directions, query, createFold(query))
        : DECLINE,
  };
}

function sift(
  array: unknown[],
  directions: readonly Direction[],
  query: Query,
  fold: Fold,
): unknown {
  const { of, key: keyOf, last, missing } = query;
  const leaders = directions.map((direction): Leader => {
    return { direction, rank: NaN, key: undefined, value: undefined, position: -1 };
  });
  const flush = (): void => {
    for (const leader of leaders) {
      query.position = leader.position;
      if (leader.position >= 0) fold.take(leader.value, leader.key);
      leader.position = -1;
    }
  };
  feedInitial(query, fold);
  // `array[i]` must never see an array of bare numbers: `isUnboxed` says why.
  const first = array.at(0);
  const boxed = first !== undefined && typeof first !== "number";
  let run: "number" | "string" | "date" | undefined;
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
    const rank = run === "date" ? plainTime(key) : typeof key === "number" ? key : NaN;
    if (rank > low && rank < high) continue;
    if (missing === "skip" && (key == null || key !== key)) continue;
    const text = run === "string" && typeof key === "string";
    const starts = !text && (rank !== rank || low !== low);
    if (starts) {
      flush();
      query.position = i;
      fold.take(value, refusePromise(key, query));
      run = kindOfRun(key, query);
      const ranked = run === "number" || run === "date";
      low = ranked ? -Infinity : NaN;
      high = -low;
    }
    for (let end = 0; end < leaders.length; end++) {
      const leader = leaders[end];
      if (starts)
        leader.rank = run === "date" ? plainTime(key) : run === "number" ? +(key as number) : NaN;
      else {
        const sign = text ? compareStrings(key, leader.key as string) : rank - leader.rank;
        // Equal infinities differ by NaN.
        if (last ? sign * leader.direction < 0 : !(sign * leader.direction > 0)) continue;
        leader.rank = rank;
        leader.position = i;
      }
      leader.key = key;
      leader.value = value;
      if (leader.direction > 0) high = leader.rank;
      else low = leader.rank;
    }
  }
  flush();
  query.position = -1;
  return fold.result();
}

function kindOfRun(key: unknown, query: Query): "number" | "string" | "date" | undefined {
  if (typeof key === "string") return "string";
  if (typeof key === "number") return key === key ? "number" : undefined;
  return plainTime(key) >= -Infinity && !findHook(key, "compare", query) ? "date" : undefined;
}

/** The time of a date that is of no subclass and has no hook of its own; else NaN. */
function plainTime(key: unknown): number {
  return isObject(key) &&
    key.constructor === Date &&
    (key as Holder)[protocol.compare] === undefined
    ? Date.prototype.getTime.call(key)
    : NaN;
}
