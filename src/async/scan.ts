import { Feed } from "../engine/feed.js";
import type { Call } from "../engine/reduction.js";
import { INITIAL } from "../errors.js";
import type { Signal } from "../reductions/types/modes.js";
import type { ListedKey } from "../values/key-list.js";
import { isPromise } from "../values/kinds.js";
import type { Openable } from "./open.js";
import { Reader, type Visit } from "./reader.js";

/** Feeds a source to a call's accumulator, and closes it on an early answer, an error or an abort. */
export async function scanAsync(
  source: Openable,
  call: Call,
  signal: Signal | undefined,
): Promise<unknown> {
  const reader = new Reader(source, signal, !call.reduction.ignoresItems);
  const fed = await reader.use(async () => {
    const feed = new Feed(call);
    if (call.initial !== undefined) await addInitial(feed);
    if (call.n !== 0) await reader.read(feeding(feed));
    return feed;
  });
  return fed.result();
}

export async function addInitial(feed: Feed): Promise<void> {
  await addValue(feed, await feed.request.initial, INITIAL);
}

/** Adds items to a feed, awaiting `of` and `key` where they return promises. */
export function feeding(feed: Feed): Visit {
  const { of } = feed.request;
  if (of === undefined) return (item, position) => addValue(feed, item, position);
  return (item, position) => {
    const value = feed.select(of, item, position);
    if (!isPromise(value)) return addValue(feed, value, position);
    return Promise.resolve(value).then((awaited) => addValue(feed, awaited, position));
  };
}

/** Takes an item after `of`. */
function addValue(feed: Feed, value: unknown, position: number): boolean | Promise<boolean> {
  const { key, keys } = feed.request;
  let chosen: unknown;
  if (keys) chosen = keysOf(feed, keys, value, position);
  else if (key !== undefined) chosen = feed.select(key, value, position);
  else return feed.addKeyed(value, value, position);
  if (!isPromise(chosen)) return feed.addKeyed(value, chosen, position);
  return Promise.resolve(chosen).then((awaited) => feed.addKeyed(value, awaited, position));
}

/** One after the other, so that no promise is left with nobody to await it. */
async function keysOf(
  feed: Feed,
  keys: readonly ListedKey[],
  value: unknown,
  position: number,
): Promise<unknown[]> {
  const row: unknown[] = [];
  for (const { key } of keys) {
    const selected = feed.select(key, value, position);
    row.push(isPromise(selected) ? await selected : selected);
  }
  return row;
}
