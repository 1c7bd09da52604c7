import { fail, kindOf, type Site } from "../errors.js";
import { registered } from "../protocol/registry.js";
import { isAsyncIterable, isIterable, itemsOf } from "../sources/items.js";
import { read } from "../sources/v8/read.js";
import { isPlain } from "../values/kinds.js";
import { isPresent, refusePromise } from "../values/missing.js";
import { afterHook, ask, NO_HOOK, type Verdict } from "./ask.js";
import { refuseOtherOptions } from "./call.js";
import type { Call, Reduction } from "./reduction.js";
import { scan, scanArray } from "./scan.js";

/** The walk of every call: read the options, ask the source, else scan it. */
export function walk(reduction: Reduction, args: readonly unknown[]): unknown {
  const call = reduction.read(reduction, args);
  const { source } = call;
  if (isPlainArray(source, reduction) && !call.hasOtherOptions) return scanArray(source, call);
  const verdict = askSource(call);
  if (typeof verdict === "string") return scan(scannable(call, verdict), call);
  return "answer" in verdict ? verdict.answer : scan(verdict.items, afterHook(call));
}

/** Whether a source is an array that has nothing to say for itself, as most sources are. */
export function isPlainArray(
  source: unknown,
  { symbol, otherSymbol }: Reduction,
): source is unknown[] {
  return (
    Array.isArray(source) &&
    source[Symbol.iterator] === Array.prototype.values &&
    read(source, symbol) === undefined &&
    (otherSymbol === undefined || read(source, otherSymbol) === undefined) &&
    !registered(source)
  );
}

/** Asks a source that needs no waiting for. */
export function askSource(call: Call): Verdict {
  const { source } = call;
  // Such a source's hook would start work that nobody awaits.
  if (isAsyncIterable(source) && !isIterable(source)) refuseSource(call, NO_HOOK);
  return ask<never>(call, (result, next) => next(refusePromise(result, call)));
}

/** What to scan, now that no hook has answered, for the given reason. */
export function scannable(call: Call, reason: string): Iterable<unknown> {
  refuseOtherOptions(call, reason);
  call.reduction.checkSource?.(call);
  return iterableOf(call, reason);
}

/** A function, and what it is asked about. */
type Subject = Site & Pick<Call, "source"> & Partial<Pick<Call, "items">>;

export function iterableOf(subject: Subject, reason: string): Iterable<unknown> {
  const items = itemsOf(subject.source);
  return isIterable(items) ? items : refuseSource(subject, reason);
}

/** Refuses a source that must be scanned and cannot be. */
export function refuseSource(call: Subject, reason: string): never {
  const { source, items } = call;
  refusePromise(source, call);
  if (isAsyncIterable(source)) {
    fail(call, "the source is async", `import { ${call.name} } from "shortfold/async"`);
  }
  const cause = `cannot scan ${kindOf(source)}: it is not iterable, and ${reason}`;
  if (reason !== NO_HOOK) fail(call, cause, "pass an iterable");
  if (isPlain(source)) {
    const isArrayLike = Number.isInteger(source.length) && (source.length === 0 || 0 in source);
    fail(call, cause, `use ${isArrayLike ? "Array.from" : "Object.values"}(source)`);
  }
  // In `max(date, undefined)` the first was meant as an item, and so was the second.
  if (items?.length === 2) isPresent(undefined, undefined, { name: call.name, position: 1 });
  return fail(call, cause, items ? "pass the array itself, and not ...array" : "pass an iterable");
}
