import { afterHook, ask, NO_HOOK, type Verdict } from "../engine/ask.js";
import { checkFinite } from "../engine/collectable.js";
import type { Call } from "../engine/reduction.js";
import { refuseSource } from "../engine/walk.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Signal } from "../reductions/types/modes.js";
import { isIterable } from "../sources/items.js";
import { Groups } from "../summaries/groups/groups.js";
import type { Pass } from "../summaries/pass.js";
import { readOwnOptions } from "../summaries/plan.js";
import type { Summarize, SummarizeBy } from "../summaries/types.js";
import { Whole } from "../summaries/whole.js";
import { readSignal, unlessAborted } from "./abort.js";
import { guardArguments } from "./guard.js";
import { isOpenable } from "./open.js";
import { begin, passing, readGuardedPlan } from "./pass.js";
import { Reader } from "./reader.js";
import { awaitHook, closeUnread, guardedItems, needsNoWaiting, withSignal } from "./reduce.js";
import { scanAsync } from "./scan.js";
import { answersPlans, askPlan } from "./whole-plan.js";

/**
 * Several reductions in one pass.
 *
 * @example
 * await summarize(rows, (r) => ({ count: r.len(), worst: r.max({ of: "delay" }) }));
 */
export const summarize = (async (source: unknown, steps: unknown, options?: unknown) => {
  guardArguments([source]);
  const plan = readGuardedPlan("summarize", steps);
  const signal = readSignal(plan, readOwnOptions(plan, options, ["signal"]));
  const pass = new Whole(plan, source);
  const asksOnce = answersPlans(source);
  const answered = asksOnce ? await askPlan(source, pass, signal) : DECLINE;
  if (answered !== DECLINE) return answered.result;
  try {
    for (const call of pass.calls) {
      pass.step++;
      const verdict = asksOnce ? NO_HOOK : askStep(call, signal);
      // Nothing is awaited before a stream is opened: `readline` drops the lines that nobody awaits.
      pass.take(verdict instanceof Promise ? await verdict : verdict);
    }
    pass.step = -1;
    if (pass.reason === undefined) return pass.summary();
    const items = guardedItems(source);
    if (isIterable(items)) pass.settleUnread(items);
    const isReady = (call: Call, step: number): boolean =>
      !pass.wants(step) || needsNoWaiting(items, call);
    if (!signal?.aborted && isIterable(items) && pass.calls.every(isReady)) pass.scan(items);
    else await read(pass, source, items, pass.reason, signal);
    return pass.summary();
  } catch (error) {
    return pass.rethrow(error);
  }
}) as summarize;
export interface summarize extends Summarize<true> {}

/**
 * A `Map` from each group's key to the summary of its items.
 *
 * @example
 * await summarizeBy(rows, "origin", (r) => r.mean({ of: "delay" }));
 */
export const summarizeBy = (async (
  source: unknown,
  by: unknown,
  steps: unknown,
  options?: unknown,
) => {
  guardArguments([source]);
  const plan = readGuardedPlan("summarizeBy", steps);
  const signal = readSignal(plan, readOwnOptions(plan, options, ["signal"]));
  const pass = new Groups(plan, by);
  const answered = answersPlans(source) ? await askPlan(source, pass, signal) : DECLINE;
  if (answered !== DECLINE) return answered.result;
  checkFinite({ name: plan.name, source });
  try {
    await read(pass, source, guardedItems(source), NO_HOOK, signal);
    return pass.result();
  } catch (error) {
    return pass.rethrow(error);
  }
}) as summarizeBy;
export interface summarizeBy extends SummarizeBy<true> {}

/** Asks the source as the step's own function would, and applies what the hook has left to do. */
function askStep(step: Call, signal: Signal | undefined): Verdict | Promise<Verdict> {
  const call = signal
    ? { ...step, reduction: withSignal(step.reduction), options: { ...step.options, signal } }
    : step;
  const finish = (verdict: Verdict): Verdict | Promise<Verdict> =>
    typeof verdict === "string" || "answer" in verdict
      ? verdict
      : scanAsync(verdict.items, afterHook(step), signal).then((answer) => ({ answer }));
  const asked = signal?.aborted ? Promise.reject(signal.reason) : ask(call, awaitHook);
  if (!(asked instanceof Promise)) return finish(asked);
  return unlessAborted(asked, signal, () => closeUnread(step.source)).then(finish);
}

/** Gives a pass the items of a source, and closes that on an early answer, an error or an abort. */
function read(
  pass: Pass,
  source: unknown,
  items: unknown,
  reason: string,
  signal: Signal | undefined,
): Promise<void> {
  if (!isOpenable(items)) refuseSource({ name: pass.plan.name, source }, reason);
  const reader = new Reader(items, signal);
  return reader.use(async () => {
    await begin(pass);
    if (!pass.isDecided) await reader.read(passing(pass));
  });
}
