// What a call of `quantile` or `median` asks: its arguments, and the shape of its answer.
import { readMapper } from "../../engine/arguments.js";
import { refuseAnswer } from "../../engine/ask.js";
import { type Call, EMPTY, type Reduction } from "../../engine/reduction.js";
import { fail, kindOf, shown } from "../../errors.js";
import { findHook, type Holder, type Hook } from "../../protocol/hooks.js";
import { DECLINE } from "../../protocol/symbols.js";
import { read, readLength } from "../../sources/v8/read.js";
import { isList, isPromise } from "../../values/kinds.js";
import type { Method } from "../../values/place.js";

const AFTER_SOURCE = "comes after the source, as in quantile(source, 0.9)";

/** One `p`, or a list of them. */
export type P = number | readonly number[];

/** `(source, p, options?)` */
export function readQuantile(reduction: Reduction, args: readonly unknown[]): Call {
  const p = readPs(reduction, args[0], args[1]);
  return withP(readMapper(reduction, [args[0], args[2], args[3]]), p);
}

/** Checks `p`, and copies it if it is a list. */
export function readPs(reduction: Reduction, source: unknown, p: unknown): P {
  if (typeof source === "number") fail(reduction, "the source is a number", `p ${AFTER_SOURCE}`);
  if (!isList(p)) return readP(reduction, p);
  const ps: number[] = [];
  for (let i = 0, length = readLength(p); i < length; i++) ps.push(readP(reduction, read(p, i)));
  return ps;
}

/** `(source, options?)` */
export function readMedian(reduction: Reduction, args: readonly unknown[]): Call {
  return withP(readMapper(reduction, args), 0.5);
}

function readP(reduction: Reduction, p: unknown): number {
  if (typeof p !== "number") {
    const cause = `p must be a number or a list of them, not ${kindOf(p)}`;
    fail(reduction, cause, `it ${AFTER_SOURCE}`);
  }
  if (p >= 0 && p <= 1) return p + 0;
  // Dividing by 100 would make 0.9990000000000001 of 99.9.
  const cure = p > 1 && p <= 100 ? `for ${p} percent, pass ${Number(`${p}e-2`)}` : undefined;
  return fail(reduction, `p must be from 0 to 1, not ${p}`, cure, RangeError);
}

function withP(call: Call, p: P): Call {
  const method = methodOf(call);
  if (method === "linear") {
    if (call.keepsItems || call.compare) {
      const cure = 'use { of } for a number, or { method: "lower" } for an item';
      fail(
        call,
        '"key" and "compare" choose an item, but a "linear" quantile lies between two',
        cure,
      );
    }
  } else if (method !== "lower" && method !== "higher") {
    fail(call, `option "method" must be "linear", "lower" or "higher", not ${shown(method)}`);
  }
  call.p = p;
  return call;
}

export function methodOf({ hasOtherOptions, options }: Call): Method {
  const method = hasOtherOptions ? options?.method : undefined;
  return method === undefined ? "linear" : (method as Method);
}

/** Each `p` of a call. */
export function psOf({ p }: Call): readonly number[] {
  return typeof p === "number" ? [p] : (p as readonly number[]);
}

/** The answer of a call, given a quantile for each `p`. */
export function answerOf({ p }: Call, quantiles: unknown[]): unknown {
  return typeof p === "number" ? quantiles[0] : quantiles;
}

/** The answer where one value stands in each place, as `default` and a NaN do. */
export function everywhere(call: Call, value: unknown): unknown {
  return value === EMPTY
    ? value
    : answerOf(
        call,
        psOf(call).map(() => value),
      );
}

/** What a hook answers for numbers, given the quantiles of a call whose `default` is undefined. */
export function unlessEmpty(quantiles: unknown): unknown {
  if (!Array.isArray(quantiles)) return quantiles;
  // With no `p`, a list cannot tell whether there was an item.
  return quantiles.length === 0 ? DECLINE : quantiles[0] === undefined ? undefined : quantiles;
}

/** A source's `quantile` hook, which gets and returns a list, as a hook for just this call. */
export function quantileHook(call: Call): Hook | undefined {
  const hook = findHook(call.source, "quantile", call);
  const ps = psOf(call);
  const unpack = (list: unknown, options: Holder): unknown => {
    if (isPromise(list)) return Promise.resolve(list).then((later) => unpack(later, options));
    if (Array.isArray(list) && list.length === ps.length) {
      const answer = answerOf(call, list);
      // From a hook, undefined would say that there is no item.
      return answer === undefined ? DECLINE : answer;
    }
    if ("default" in options && Object.is(list, options.default)) return everywhere(call, list);
    if (list === undefined || list === DECLINE) return list;
    return refuseAnswer(call, list, "an array with a value for each p");
  };
  return (
    hook && {
      accepts: hook.accepts,
      call: (options) => unpack(hook.call([...ps], options), options as Holder),
    }
  );
}
