import type { Direction } from "../kernels/extremes.js";
import { DECLINE } from "../protocol/symbols.js";
import { refusePromise } from "../values/missing.js";
import { isBoxed } from "./boxed.js";
import type { Fold, Query, Selector } from "./query.js";
import { type Entry, hasRuns, itself, NUMBERS, rankOf, runOf, TEXT } from "./runs.js";
import { feedInitial } from "./scan.js";
import type { Shortcut } from "./shortcut.js";

/**
 * The extremes of any array. Within a run it keeps the leaders itself. The fold sees those, and
 * every item that starts a run, so it still settles all that is not plain: missing values, other
 * kinds and errors.
 */
export function sieve(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
): Shortcut {
  return (items, query) => {
    if (!hasRuns(items, query)) return DECLINE;
    const { of, missing } = query;
    const fold = createFold(query);
    feedInitial(query, fold);
    const hand = ([position, item, key]: Entry): void => {
      query.position = position;
      fold.take(of ? key : item, refusePromise(key, query));
    };
    const boxed = isBoxed(items);
    let leaders: Entry[] = [];
    for (let position = 0, run = 0; ; ) {
      const entry = follow(items, position, boxed, of ?? query.key ?? itself, run, leaders);
      if (!entry) break;
      position = entry[0] + 1;
      const key = entry[2];
      if (missing === "skip" && (key == null || key !== key)) continue;
      leaders.forEach(hand);
      hand(entry);
      run = runOf(key);
      leaders = [];
      if (run) for (const direction of directions) leaders[+(direction > 0)] = entry;
    }
    leaders.forEach(hand);
    query.position = -1;
    return fold.result();
  };
}

/**
 * Follows a run, and returns the item that ends it. `leaders` holds the least item so far at 0 and
 * the greatest at 1, each only if it is wanted.
 *
 * Every instruction shows here, and V8 tests `=== true` faster than truthiness.
 */
function follow(
  array: readonly unknown[],
  from: number,
  boxed: boolean | undefined,
  select: Selector,
  run: number,
  leaders: Entry[],
): Entry | undefined {
  // These are strings only in a run of text.
  let least = leaders[0]?.[2] as string;
  let greatest = leaders[1]?.[2] as string;
  // V8 unboxes a product once, before the loop.
  let low = (least === undefined ? -Infinity : rankOf(least, run)) * 1;
  let high = (greatest === undefined ? Infinity : rankOf(greatest, run)) * 1;
  for (let i = from | 0; i < array.length; i++) {
    let item: unknown;
    let key: unknown;
    if (boxed === true && run === NUMBERS) {
      // Objects by a number have a loop of their own, which is an eighth faster.
      do {
        item = array[i];
        key = select(item);
      } while (typeof key === "number" && key <= high && key >= low && ++i < array.length);
    } else {
      // `array[i]` must never see an array of bare numbers: `isBoxed` says why.
      item = boxed === true ? array[i] : array.at(i);
      key = select(item);
    }
    if (run === TEXT && typeof key === "string") {
      if ((greatest === undefined || key <= greatest) && (least === undefined || key >= least))
        continue;
      if (!runOf(key)) return [i, item, key];
      leaders[+(key > greatest)] = [i, item, key];
      if (key > greatest) greatest = key;
      else least = key;
    } else {
      const rank = rankOf(key, run);
      if (rank <= high && rank >= low) continue;
      if (rank !== rank) return [i, item, key];
      leaders[+(rank > high)] = [i, item, key];
      if (rank > high) high = rank;
      else low = rank;
    }
  }
  return undefined;
}
