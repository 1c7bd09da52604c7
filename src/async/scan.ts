import { INITIAL } from "../errors.js";
import type { Call } from "../reductions/reduction.js";
import type { Signal } from "../reductions/types/modes.js";
import type { Fold } from "../scans/query.js";
import { isPromise } from "../values/kinds.js";
import { nextTurn, unlessAborted } from "./abort.js";
import type { Reader } from "./open.js";

/** A source that never really waits would keep an aborting timer from ever firing. */
const ITEMS_PER_TURN = 2 ** 16;

/** Runs a call's fold over a source, and closes it on an early answer, an error or an abort. */
export function scanAsync(
  reader: Reader,
  call: Call,
  signal: Signal | undefined,
): Promise<unknown> {
  return unlessAborted(pump(reader, call, signal), signal, reader.close);
}

/** Only promises are awaited: awaiting every value would cost more than all the rest. */
async function pump(reader: Reader, call: Call, signal: Signal | undefined): Promise<unknown> {
  const { of, key, initial, n } = call;
  let fold: Fold;
  // A source that has ended, or thrown, has closed itself.
  let open = true;
  try {
    fold = call.reduction.fold(call);
    if (initial !== undefined && !signal?.aborted) {
      const value = await initial;
      const chosen = key ? await key(value) : value;
      call.position = INITIAL;
      fold.take(value, chosen);
    }
    for (let position = 0; n !== 0 && !signal?.aborted; position++) {
      open = false;
      const next = reader.next();
      const step = isPromise(next) ? await next : next;
      if (step.done || signal?.aborted) break;
      open = true;
      let { value } = step;
      if (isPromise(value) && !fold.blind) value = await value;
      if (of) value = of(value);
      if (of && isPromise(value)) value = await value;
      let chosen = key ? key(value) : value;
      if (key && isPromise(chosen)) chosen = await chosen;
      call.position = position;
      if (fold.take(value, chosen)) break;
      if (signal && (position + 1) % ITEMS_PER_TURN === 0) await nextTurn();
    }
  } catch (error) {
    // The first error is the one that explains the failure.
    if (open) await Promise.allSettled([reader.close()]);
    throw error;
  }
  if (open) await reader.close();
  call.position = -1;
  return fold.result();
}
