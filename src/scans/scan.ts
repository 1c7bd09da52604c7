import { INITIAL } from "../errors.js";
import { refusePromise } from "../values/missing.js";
import type { Fold, Query } from "./query.js";

/** Runs a fold over items. Leaving early, by an answer or an error, closes their iterator. */
export function scan(items: Iterable<unknown>, query: Query, fold: Fold): unknown {
  const { of } = query;
  feedInitial(query, fold);
  let position = 0;
  for (const item of items) {
    query.position = position++;
    if (feed(of ? refusePromise(of(item), query) : item, query, fold)) break;
  }
  query.position = -1;
  return fold.result();
}

/** Feeds `initial`, if it is given: `of` skips it and `key` sees it. */
export function feedInitial(query: Query, fold: Fold): void {
  if (query.initial === undefined) return;
  query.position = INITIAL;
  feed(query.initial, query, fold);
}

function feed(value: unknown, query: Query, fold: Fold): boolean {
  const { key } = query;
  const chosen = key ? key(value) : value;
  return fold.take(value, fold.blind ? chosen : refusePromise(chosen, query));
}
