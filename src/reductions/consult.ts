import { fail, type Site, shown } from "../errors.js";
import { findHook } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { isPresent } from "../values/missing.js";
import type { Call } from "./reduction.js";

/**
 * What asking a source came to: the answer; items that stand in for the source's own, where the
 * library has `default` or `initial` left to apply; or the reason why it must be scanned.
 */
export type Verdict = { readonly answer: unknown } | { readonly standIns: unknown[] } | string;

/** How a driver waits for a hook's result: the plain one does not, the async one awaits it. */
export type Wait<R> = (result: unknown, next: (answer: unknown) => Verdict | R) => Verdict | R;

/** The verdict on a source that has no hook for a call. */
export const NO_HOOK = "the source has no hook for it";

/** Asks the source of a call for the answer, if its hook understands the question. */
export function consult<R>(call: Call, wait: Wait<R>): Verdict | R {
  const { source, name, n, given, reduction } = call;
  const hook = source != null && (findHook(source, name, call) ?? reduction.otherHook?.(call));
  if (!hook) return NO_HOOK;
  const accepts = hook.accepts();
  const isAround = (option: string): boolean => reduction.around.includes(option);
  const handed: Record<string, unknown> = {};
  for (const option of given) {
    if (accepts.includes(option)) handed[option] = call.options[option];
    // Only in an otherwise plain call does an answer that is not NaN show that no item was.
    else if (!isAround(option) || (option === "missing" && !given.every(isAround))) {
      return `the hook does not accept "${option}"`;
    }
  }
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
  reduction.check?.(answer, call);
  if (answer === undefined) return { standIns: [] };
  const needsMissing = call.missing && !handed.missing;
  const needsInitial = call.initial !== undefined && !("initial" in handed);
  if (!needsMissing && !needsInitial) return { answer };
  const standIns = reduction.standIns?.(answer, call) ?? [answer];
  if (typeof standIns === "string") return standIns;
  if (needsMissing && standIns.some((item) => !isPresent(item, "skip", call))) {
    return 'the hook returned NaN, and does not accept "missing"';
  }
  return needsInitial ? { standIns } : { answer };
}

/** Refuses what a hook has returned, for a reduction's `check`. */
export function refuseAnswer(site: Site, answer: unknown, expected: string): never {
  return fail(site, `the hook returned ${shown(answer)}`, `return ${expected} or DECLINE`);
}
