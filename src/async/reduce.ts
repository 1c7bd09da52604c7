import { afterHook, ask, type Verdict } from "../engine/ask.js";
import { refuseOtherOptions } from "../engine/call.js";
import { type Call, define, type Reduction } from "../engine/reduction.js";
import { scan } from "../engine/scan.js";
import { refuseSource } from "../engine/walk.js";
import { elementOf } from "../kernels/element.js";
import type { Signal } from "../reductions/types/modes.js";
import { isIndexed, isIterable, itemsOf } from "../sources/items.js";
import { read, readLength } from "../sources/v8/read.js";
import { isPromise } from "../values/kinds.js";
import { readSignal, unlessAborted } from "./abort.js";
import { guardArguments, guardSource } from "./guard.js";
import { isOpenable, open } from "./open.js";
import { scanAsync } from "./scan.js";

/** A reduction that also takes `signal`. */
export function withSignal(plain: Reduction): Reduction {
  return define({
    ...plain,
    options: [...plain.options, "signal"],
    appliedAfterHook: [...(plain.appliedAfterHook ?? []), "signal"],
  });
}

/** The async form of a reduction: the same walk and the same accumulator, with waiting in between. */
export function asyncTwin(plain: Reduction): unknown {
  const reduction = withSignal(plain);
  // Nothing is awaited before a stream is opened: `readline` drops the lines that nobody awaits.
  return async (...args: unknown[]): Promise<unknown> => {
    guardArguments(args, !reduction.ignoresItems);
    const call = reduction.read(reduction, args);
    const signal = readSignal(call, call.options);
    const close = (): Promise<void> => closeUnread(call.source, !reduction.ignoresItems);
    const asked = signal?.aborted ? Promise.reject(signal.reason) : ask(call, awaitHook);
    const verdict = asked instanceof Promise ? await unlessAborted(asked, signal, close) : asked;
    if (typeof verdict === "string") return walkSource(call, verdict, signal);
    if ("answer" in verdict) return verdict.answer;
    guardSource(verdict.items);
    return scanAsync(verdict.items, afterHook(call), signal);
  };
}

export function awaitHook(
  result: unknown,
  next: (answer: unknown) => Verdict | Promise<Verdict>,
): Verdict | Promise<Verdict> {
  return isPromise(result) ? Promise.resolve(result).then(next) : next(result);
}

export function guardedItems(source: unknown, awaitsItems = true): unknown {
  const items = itemsOf(source);
  if (items !== source) guardSource(items, awaitsItems);
  return items;
}

export async function closeUnread(source: unknown, awaitsItems = true): Promise<void> {
  const items = guardedItems(source, awaitsItems);
  if (isOpenable(items)) await open(items).close();
}

function walkSource(call: Call, reason: string, signal: Signal | undefined): unknown {
  const items = guardedItems(call.source, !call.reduction.ignoresItems);
  refuseOtherOptions(call, reason);
  call.reduction.checkSource?.(call);
  if (!isOpenable(items)) refuseSource(call, reason);
  if (!signal?.aborted && needsNoWaiting(items, call)) return scan(items, call);
  return scanAsync(items, call, signal);
}

/** Whether the plain walk, with its kernels, gives the same answer. */
export function needsNoWaiting(items: unknown, call: Call): items is Iterable<unknown> {
  if (call.selector !== undefined || isPromise(call.initial) || !isIterable(items)) return false;
  if (call.reduction.ignoresItems && (items instanceof Set || items instanceof Map)) return true;
  if (!isIndexed(items)) return false;
  if (call.reduction.ignoresItems || elementOf(items)) return true;
  for (let i = 0; i < readLength(items); i++) if (isPromise(read(items, i))) return false;
  return true;
}
