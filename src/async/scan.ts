import { Feed } from "../engine/feed.js";
import type { Call } from "../engine/reduction.js";
import { INITIAL } from "../errors.js";
import type { Signal } from "../reductions/types/modes.js";
import type { ListedKey } from "../values/key-list.js";
import { isPromise } from "../values/kinds.js";
import { nextTurn, unlessAborted } from "./abort.js";
import type { Reader } from "./open.js";

/** A source that never really waits would keep an aborting timer from ever firing. */
const ITEMS_PER_TURN = 2 ** 16;

/** Feeds a source to a call's accumulator, and closes it on an early answer, an error or an abort. */
export function scanAsync(
  reader: Reader,
  call: Call,
  signal: Signal | undefined,
): Promise<unknown> {
  return unlessAborted(pump(reader, call, signal), signal, reader.close);
}

/** Only promises are awaited: awaiting every value would cost more than all the rest. */
async function pump(reader: Reader, call: Call, signal: Signal | undefined): Promise<unknown> {
  const { of, key, keys, initial, n } = call;
  const { ignoresItems } = call.reduction;
  let feed: Feed;
  // A source that has ended, or thrown, has closed itself.
  let open = true;
  try {
    feed = new Feed(call);
    if (initial !== undefined && !signal?.aborted) {
      const value = await initial;
      const chosen = key === undefined ? value : await feed.select(key, value, INITIAL);
      feed.addKeyed(value, keys ? await keysOf(feed, keys, value, INITIAL) : chosen, INITIAL);
    }
    for (let position = 0; n !== 0 && !signal?.aborted; position++) {
      open = false;
      const next = reader.next();
      const step = isPromise(next) ? await next : next;
      if (step.done || signal?.aborted) break;
      open = true;
      let { value } = step;
      if (isPromise(value) && !ignoresItems) value = await value;
      if (of !== undefined) {
        value = feed.select(of, value, position);
        if (isPromise(value)) value = await value;
      }
      let chosen = value;
      if (key !== undefined) {
        chosen = feed.select(key, value, position);
        if (isPromise(chosen)) chosen = await chosen;
      } else if (keys) chosen = await keysOf(feed, keys, value, position);
      if (feed.addKeyed(value, chosen, position)) break;
      if (signal && (position + 1) % ITEMS_PER_TURN === 0) await nextTurn();
    }
  } catch (error) {
    // The first error is the one that explains the failure.
    if (open) await Promise.allSettled([reader.close()]);
    throw error;
  }
  if (open) await reader.close();
  return feed.result();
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
