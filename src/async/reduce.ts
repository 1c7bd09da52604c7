import { elementOf } from "../kernels/element.js";
import { consult, type Verdict } from "../reductions/consult.js";
import { refuseForeign } from "../reductions/options.js";
import { forStandIns, refuseSource, walk } from "../reductions/reduce.js";
import type { Call, Reduction } from "../reductions/reduction.js";
import type { Signal } from "../reductions/types/modes.js";
import { isIndexed, isIterable, itemsOf } from "../scans/items.js";
import { isPromise } from "../values/kinds.js";
import { readSignal, unlessAborted } from "./abort.js";
import { isOpenable, open } from "./open.js";
import { scanAsync } from "./scan.js";

/** The async form of a reduction: the same walk and the same folds, with waiting in between. */
export function asyncTwin(plain: Reduction): unknown {
  const reduction = {
    ...plain,
    options: [...plain.options, "signal"],
    around: [...plain.around, "signal"],
  };
  // Nothing is awaited before a stream is opened: `readline` drops the lines that nobody awaits.
  return async (...args: unknown[]): Promise<unknown> => {
    const call = reduction.read(reduction, args);
    const signal = readSignal(call);
    const asked = signal?.aborted ? "the call is aborted" : consult(call, awaitHook);
    const verdict = asked instanceof Promise ? await unlessAborted(asked, signal) : asked;
    if (typeof verdict === "string") return walkSource(call, verdict, signal);
    if ("answer" in verdict) return verdict.answer;
    return scanAsync(open(verdict.standIns), forStandIns(call), signal);
  };
}

function awaitHook(
  result: unknown,
  next: (answer: unknown) => Verdict | Promise<Verdict>,
): Verdict | Promise<Verdict> {
  return isPromise(result) ? Promise.resolve(result).then(next) : next(result);
}

function walkSource(call: Call, reason: string, signal: Signal | undefined): unknown {
  const items = itemsOf(call.source);
  if (signal?.aborted) {
    if (!isOpenable(items)) throw signal.reason;
  } else {
    refuseForeign(call, reason);
    if (!isOpenable(items)) refuseSource(call, reason);
    if (needsNoWaiting(items, call)) return walk(items, call);
  }
  return scanAsync(open(items), call, signal);
}

/** Whether the plain walk, with its kernels, gives the same answer. */
function needsNoWaiting(items: unknown, call: Call): items is Iterable<unknown> {
  if (call.of || call.key || !isIterable(items)) return false;
  if (call.name === "len" && (items instanceof Set || items instanceof Map)) return true;
  if (!isIndexed(items)) return false;
  if (call.name === "len" || elementOf(items)) return true;
  for (const item of items) if (isPromise(item)) return false;
  return true;
}
