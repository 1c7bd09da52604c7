import { fail, kindOf, type Site } from "../errors.js";
import { type Holder, isObject } from "../protocol/hooks.js";
import type { Signal } from "../reductions/types/modes.js";
import { nextTurn } from "./turns.js";

/** The `signal` option of a call, checked. */
export function readSignal(site: Site, options: Holder | undefined): Signal | undefined {
  const signal = options?.signal;
  if (signal === undefined || isSignal(signal)) return signal;
  return fail(site, `option "signal" must be an AbortSignal, not ${kindOf(signal)}`);
}

/**
 * Settles as `work` does, unless the signal aborts first: then it rejects with the signal's reason.
 * `stop` gets one turn of the event loop to finish, since a stalled source may never close.
 */
export async function unlessAborted<T>(
  work: Promise<T>,
  signal: Signal | undefined,
  stop?: () => Promise<unknown>,
): Promise<T> {
  if (!signal) return work;
  let wake: (() => void) | undefined;
  const onAbort = (): void => wake?.();
  signal.addEventListener("abort", onAbort);
  await new Promise<void>((resolve) => {
    wake = resolve;
    work.then(onAbort, onAbort);
    if (signal.aborted) resolve();
  });
  signal.removeEventListener("abort", onAbort);
  if (!signal.aborted) return work;
  if (stop) await Promise.race([Promise.allSettled([stop()]), nextTurn()]);
  throw signal.reason;
}

function isSignal(value: unknown): value is Signal {
  return (
    isObject(value) &&
    typeof value.aborted === "boolean" &&
    typeof value.addEventListener === "function"
  );
}
