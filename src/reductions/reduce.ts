import { fail, kindOf } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import { isAsyncIterable, isIterable, itemsOf } from "../scans/items.js";
import { scan } from "../scans/scan.js";
import { isPlain } from "../values/kinds.js";
import { refusePromise } from "../values/missing.js";
import { consult, NO_HOOK, type Verdict } from "./consult.js";
import { refuseForeign } from "./options.js";
import type { Call, Reduction } from "./reduction.js";

/** The walk of every call: read the options, ask the source, use a kernel, else scan. */
export function reduce(reduction: Reduction, args: readonly unknown[]): unknown {
  const call = reduction.read(reduction, args);
  const verdict = askSource(call);
  if (typeof verdict === "string") return walk(scannable(call, verdict), call);
  return "answer" in verdict ? verdict.answer : walk(verdict.standIns, forStandIns(call));
}

/** The answer of the first shortcut that serves, else of the scan. */
export function walk(items: Iterable<unknown>, call: Call): unknown {
  for (const shortcut of call.reduction.shortcuts) {
    const answer = shortcut(items, call);
    if (answer !== DECLINE) return answer;
  }
  return scan(items, call, call.reduction.fold(call));
}

/** The call that finishes a hook's work. The hook has applied `of`, if it was given. */
export function forStandIns(call: Call): Call {
  return { ...call, of: undefined };
}

/** Consults the hook of a source that needs no waiting for. */
export function askSource(call: Call): Verdict {
  const { source } = call;
  // Such a source's hook would start work that nobody awaits.
  if (isAsyncIterable(source) && !isIterable(source)) refuseSource(call, NO_HOOK);
  return consult<never>(call, (result, next) => next(refusePromise(result, call)));
}

/** What to scan, now that no hook has answered, for the given reason. */
export function scannable(call: Call, reason: string): Iterable<unknown> {
  refuseForeign(call, reason);
  const items = itemsOf(call.source);
  return isIterable(items) ? items : refuseSource(call, reason);
}

/** Refuses a source that must be scanned and cannot be. */
export function refuseSource(call: Call, reason: string): never {
  const { source } = call;
  refusePromise(source, call);
  if (isAsyncIterable(source)) {
    fail(call, "the source is async", `import { ${call.name} } from "shortfold/async"`);
  }
  const cure =
    reason === NO_HOOK && isPlain(source) ? "use Object.values(source)" : "pass an iterable";
  return fail(call, `cannot scan ${kindOf(source)}: it is not iterable, and ${reason}`, cure);
}
