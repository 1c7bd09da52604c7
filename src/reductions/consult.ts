import { fail, shown } from "../errors.js";
import { findHook, type Hook } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { isUnordered } from "../values/order.js";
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

/** The options that the library can apply around a hook's answer. */
const AROUND = ["default", "initial", "missing"];

/** Asks the source of a call for the answer, if its hook understands the question. */
export function consult<R>(call: Call, wait: Wait<R>): Verdict | R {
  const { source, name, n } = call;
  if (source == null) return NO_HOOK;
  const hook = findHook(source, name, call);
  if (!hook) return name === "minmax" ? consultEnds(call, wait) : NO_HOOK;
  const handed = handOver(call, hook.accepts());
  if (typeof handed === "string") return handed;
  if (n === 0) return { answer: [] };
  const result = n === undefined ? hook.call(handed) : hook.call(n, handed);
  return wait(result, (answer) => judge(call, answer, handed));
}

/** `minmax` without a hook of its own asks `min` and `max`. */
function consultEnds<R>(call: Call, wait: Wait<R>): Verdict | R {
  const min = findHook(call.source, "min", call);
  const max = findHook(call.source, "max", call);
  if (!min || !max) return NO_HOOK;
  const handed = handOver(call, sharedOptions(min, max));
  if (typeof handed === "string") return handed;
  return wait(min.call({ ...handed }), (low) => {
    if (low === undefined || low === DECLINE) return judge(call, low, handed);
    return wait(max.call({ ...handed }), (high) =>
      judge(call, high === undefined || high === DECLINE ? high : [low, high], handed),
    );
  });
}

/** `default` stands for the pair, so it is not for either end to apply. */
function sharedOptions(min: Hook, max: Hook): unknown[] {
  return min.accepts().filter((name) => name !== "default" && max.accepts().includes(name));
}

/** The options to hand to a hook, or the reason why it cannot be asked. */
function handOver(call: Call, accepts: readonly unknown[]): Record<string, unknown> | string {
  const handed: Record<string, unknown> = {};
  for (const name of call.given) {
    if (accepts.includes(name)) handed[name] = call.options[name];
    else if (!appliesAround(call, name)) return `the hook does not accept "${name}"`;
  }
  return handed;
}

function appliesAround({ name, reduction, given }: Call, option: string): boolean {
  // Floating-point products depend on their order, and `initial` comes first.
  if (option === "initial") return name !== "product";
  if (option !== "missing") return option === "default" || isDriverOption(reduction, option);
  // The reductions that take `initial` are those whose answer is NaN if any item is.
  return (
    reduction.options.includes("initial") &&
    given.every((other) => AROUND.includes(other) || isDriverOption(reduction, other))
  );
}

/** `signal` is the async driver's to honour, and changes no answer. */
function isDriverOption({ options }: Call["reduction"], option: string): boolean {
  return option === "signal" && options.includes(option);
}

function judge(call: Call, answer: unknown, handed: Record<string, unknown>): Verdict {
  if (answer === DECLINE) {
    const asked = Object.keys(handed).map((name) => `"${name}"`);
    return `the hook declined${asked.length > 0 ? ` with ${asked.join(", ")}` : ""}`;
  }
  // A hook that applies `default` itself may return anything.
  const isDefault = "default" in handed && Object.is(answer, handed.default);
  const expected = isDefault ? undefined : call.reduction.expects?.(answer, call);
  if (expected) fail(call, `the hook returned ${shown(answer)}`, `return ${expected} or DECLINE`);
  if (answer === undefined) return { standIns: [] };
  if (isDefault || call.given.length === 0) return { answer };
  const standIns = call.name === "minmax" ? (answer as unknown[]) : [answer];
  if (call.missing && !handed.missing && standIns.some((end) => isMissing(end, call))) {
    return 'the answer of the hook is NaN, and it does not accept "missing"';
  }
  if (call.initial === undefined || "initial" in handed) return { answer };
  if (call.name === "sum" && typeof answer === "number" && !Number.isFinite(answer)) {
    return 'the sum of the hook is not finite, and it does not accept "initial"';
  }
  return { standIns };
}

function isMissing(value: unknown, call: Call): boolean {
  return value === null || isUnordered(value, call);
}
