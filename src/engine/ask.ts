import { fail, type Site, shown } from "../errors.js";
import { findHook, isListed } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { itself } from "../values/keys.js";
import { isPromise } from "../values/kinds.js";
import { isMissing, isPlacing } from "../values/missing.js";
import { givenOptions } from "./call.js";
import type { Call } from "./reduction.js";

/**
 * What asking a source came to: the answer; items to scan in place of the source's own, where the
 * engine has `default` or `initial` left to apply; or the reason why the source must be scanned.
 */
export type Verdict = { readonly answer: unknown } | { readonly items: unknown[] } | string;

/** How a driver waits for a hook's result: the plain one does not, the async one awaits it. */
export type Wait<R> = (result: unknown, next: (answer: unknown) => Verdict | R) => Verdict | R;

/** The verdict on a source that has no hook for a call. */
export const NO_HOOK = "the source has no hook for it";

/** Asks the source of a call for the answer, if its hook understands the question. */
export function ask<R>(call: Call, wait: Wait<R>): Verdict | R {
  const { source, name, n, reduction } = call;
  if (source == null) return NO_HOOK;
  const own = reduction.ownHook ? reduction.ownHook(call) : findHook(source, name, call);
  const hook = own ?? reduction.otherHook?.find(call);
  if (!hook) return NO_HOOK;
  const accepts = hook.accepts();
  const given = givenOptions(call);
  const canWait = (option: string): boolean =>
    reduction.appliedAfterHook?.includes(option) ?? false;
  const handed: Record<string, unknown> = {};
  for (const option of given) {
    if (isListed(accepts, name, option)) handed[option] = call.options?.[option];
    // Only in an otherwise plain call does an answer that is not NaN show that no item was.
    else if (!canWait(option) || (option === "missing" && !given.every(canWait))) {
      return `the hook does not accept "${option}"`;
    }
  }
  // A hook that was written before these forms of an option would misread them.
  const forms = [call.keys && "key:list", isPlacing(call.missing) && "missing:place"];
  const unknown = forms.find((form) => form && !accepts.includes(form));
  if (unknown) return `the hook does not accept "${unknown}"`;
  if (n === 0) return { answer: [] };
  return wait(n ? hook.call(n, handed) : hook.call(handed), (answer) =>
    judge(call, answer, handed),
  );
}

function judge(call: Call, answer: unknown, handed: Record<string, unknown>): Verdict {
  if (answer === DECLINE) {
    const asked = Object.keys(handed).join('", "');
    return `the hook declined${asked && ` with "${asked}"`}`;
  }
  // A hook that applies `default` itself may return anything.
  if ("default" in handed && Object.is(answer, handed.default)) return { answer };
  const { reduction } = call;
  reduction.checkAnswer?.(answer, call);
  if (answer === undefined) return { items: [] };
  const needsMissing = call.missing && !handed.missing;
  const needsInitial = call.initial !== undefined && !("initial" in handed);
  if (!needsMissing && !needsInitial) return { answer };
  const items = reduction.itemsOfAnswer?.(answer, call) ?? [answer];
  if (typeof items === "string") return items;
  if (needsMissing && items.some((item) => isMissing(item, call))) {
    return 'the hook returned NaN, and does not accept "missing"';
  }
  return needsInitial ? { items } : { answer };
}

/** The call that scans a verdict's items. The hook has applied `of`, if it was given. */
export function afterHook(call: Call): Call {
  return { ...call, of: undefined, selector: call.key ?? (call.keys && itself) };
}

/** Refuses what a hook has returned, for a reduction's `checkAnswer`. */
export function refuseAnswer(site: Site, answer: unknown, expected: string): never {
  return fail(site, `the hook returned ${shown(answer)}`, `return ${expected} or DECLINE`);
}

/** Goes on with a hook's result once it is there. "Empty" and `DECLINE` stand as they are. */
export function whenAnswered(result: unknown, next: (answer: unknown) => unknown): unknown {
  if (isPromise(result)) return Promise.resolve(result).then((later) => whenAnswered(later, next));
  return result === undefined || result === DECLINE ? result : next(result);
}
