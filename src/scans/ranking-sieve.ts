import { DECLINE } from "../protocol/symbols.js";
import { refusePromise } from "../values/missing.js";
import { isBoxed } from "./boxed.js";
import type { Selector } from "./query.js";
import { capacityFor, RankingFold } from "./ranking.js";
import { type Entry, hasRuns, itself, type Rank, rankOf, runOf, TEXT } from "./runs.js";
import type { Shortcut } from "./shortcut.js";

/** A batch holds this many times what the fold collects, so that most of it can be dropped. */
const BATCH = 8;

/**
 * Top-k of any array. It passes over the keys that miss the fold's bar. In sorted data all of them
 * clear it, so those of one run wait in a batch, and the last `n` there set a bar for the others.
 */
export function rankingSieve(sign: -1 | 1): Shortcut {
  const isBehind = (a: Rank, b: Rank): boolean => (sign > 0 ? a > b : a < b);
  return (items, query) => {
    const { of, key, n = Infinity } = query;
    if (!hasRuns(items, query) || items.length <= capacityFor(n)) return DECLINE;
    const fold = new RankingFold(query, sign, n);
    const boxed = isBoxed(items);
    let batch: Entry[] = [];
    let batchRun = 0;

    const hand = ([position, item, chosen]: Entry): void => {
      query.position = position;
      fold.take(of ? chosen : item, refusePromise(chosen, query));
    };
    const flush = (): void => {
      if (batch.length === 0) return;
      const ranks = batch.map((entry) =>
        batchRun === TEXT ? (entry[2] as string) : rankOf(entry[2], batchRun),
      );
      const worst = ranks.slice(-n).reduce((a, b) => (isBehind(a, b) ? a : b));
      for (let i = 0; i < batch.length; i++) if (!isBehind(ranks[i], worst)) hand(batch[i]);
      batch = [];
    };

    for (let position = 0; ; ) {
      const bar = fold.bar?.[0];
      const entry = nextAhead(items, position, boxed, of ?? key ?? itself, sign, runOf(bar), bar);
      if (!entry) break;
      position = entry[0] + 1;
      const run = runOf(entry[2]);
      if (run !== batchRun || batch.length === BATCH * capacityFor(n)) flush();
      batchRun = run;
      if (run) batch.push(entry);
      else hand(entry);
    }
    flush();
    query.position = -1;
    return fold.result();
  };
}

/** The next item whose key beats the bar, or is not of the bar's run. */
function nextAhead(
  array: readonly unknown[],
  from: number,
  boxed: boolean | undefined,
  select: Selector,
  sign: number,
  run: number,
  bar: unknown,
): Entry | undefined {
  const score = rankOf(bar, run) * sign;
  for (let i = from | 0; i < array.length; i++) {
    // `array[i]` must never see an array of bare numbers: `isBoxed` says why.
    const item = boxed === true ? array[i] : array.at(i);
    const key = select(item);
    if (run === TEXT && typeof key === "string") {
      if (sign > 0 ? key >= (bar as string) : key <= (bar as string)) continue;
    } else if (rankOf(key, run) * sign >= score) continue;
    return [i, item, key];
  }
  return undefined;
}
