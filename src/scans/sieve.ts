import type { Direction } from "../kernels/extremes.js";
import { DECLINE } from "../protocol/symbols.js";
import { refusePromise } from "../values/missing.js";
import { isIndexed } from "./items.js";
import type { Fold, Query } from "./query.js";
import { type Entry, type Rank, rankOf, runOf, seek } from "./runs.js";
import { feedInitial } from "./scan.js";
import type { Shortcut } from "./shortcut.js";
import { isBoxed } from "./unboxed.js";

const itself = (item: unknown): unknown => item;

/**
 * The extremes of any array. Within a run of keys that are all numbers, all strings or all dates,
 * it keeps the leaders itself. The fold sees those, and every item that starts a run, so it still
 * settles all that is not plain: missing values, other kinds and errors.
 */
export function sieve(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
): Shortcut {
  return (items, query) => {
    const { of, compare, last, missing } = query;
    const isOrdinary = Array.isArray(items) && isIndexed(items) && items.at === Array.prototype.at;
    if (!isOrdinary || compare || (of && query.key)) return DECLINE;
    const fold = createFold(query);
    feedInitial(query, fold);
    const hand = ([position, item, key]: Entry): void => {
      query.position = position;
      fold.take(of ? key : item, refusePromise(key, query));
    };
    const boxed = isBoxed(items);
    // The run at hand: its kind, and at its low and its high end the rank and the item that lead.
    let run = 0;
    let bounds: Rank[] = [];
    let leaders: Entry[] = [];
    for (let position = 0; ; ) {
      const entry = seek(items, position, boxed, of ?? query.key ?? itself, run, bounds);
      if (!entry) break;
      const [at, , key] = entry;
      position = at + 1;
      if (missing === "skip" && (key == null || key !== key)) continue;
      const kind = runOf(key);
      const rank = rankOf(key, kind);
      const starts = !kind || kind !== run;
      if (starts) {
        leaders.forEach(hand);
        hand(entry);
        run = kind;
        bounds = [-Infinity, Infinity];
        leaders = [];
      }
      for (const direction of directions) {
        const end = +(direction > 0);
        const bound = bounds[end];
        if (starts || (rank === bound ? last : end ? rank > bound : rank < bound)) {
          bounds[end] = rank;
          if (!starts) leaders[end] = entry;
        }
      }
    }
    leaders.forEach(hand);
    query.position = -1;
    return fold.result();
  };
}
