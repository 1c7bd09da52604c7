import { NO_HOOK } from "../engine/ask.js";
import { refuseSource } from "../engine/walk.js";
import type { Signal } from "../reductions/types/modes.js";
import { readOwnOptions } from "../summaries/plan.js";
import type { Rolling, Running } from "../summaries/types.js";
import { readReach } from "../summaries/windows/reach.js";
import { Windows } from "../summaries/windows/windows.js";
import { readSignal } from "./abort.js";
import { guardArguments } from "./guard.js";
import { ignore } from "./node.js";
import { isOpenable } from "./open.js";
import { begin, passing, readGuardedPlan } from "./pass.js";
import { Reader, type Visit } from "./reader.js";
import { guardedItems } from "./reduce.js";

/**
 * Yields a summary of each item's window as it reads, so the source may be endless. To leave early
 * closes the source.
 *
 * @example
 * for await (const usual of rolling(ticks, 20, (r) => r.mean())) show(usual);
 */
export const rolling = ((source: unknown, size: unknown, steps: unknown, options?: unknown) =>
  stream(source, () => {
    const site = { name: "rolling" };
    const given = readOwnOptions(site, options, ["over", "partial", "signal"]);
    const reach = readReach(site, size, given);
    const plan = readGuardedPlan(site.name, steps);
    return [new Windows(plan, reach), readSignal(site, given)];
  })) as rolling;
export interface rolling extends Rolling<true> {}

/**
 * Yields a summary of every item so far as it reads, so the source may be endless. To leave early
 * closes the source.
 *
 * @example
 * for await (const total of running(payments, (r) => r.sum({ of: "amount" }))) show(total);
 */
export const running = ((source: unknown, steps: unknown, options?: unknown) =>
  stream(source, () => {
    const plan = readGuardedPlan("running", steps);
    const signal = readSignal(plan, readOwnOptions(plan, options, ["signal"]));
    return [new Windows(plan, undefined), signal];
  })) as running;
export interface running extends Running<true> {}

/**
 * Opens the source at once, as the other functions do. What is wrong with the arguments rejects the
 * first `next`.
 */
function stream(
  source: unknown,
  readArguments: () => [Windows, Signal | undefined],
): AsyncIterableIterator<unknown> {
  guardArguments([source]);
  try {
    const [pass, signal] = readArguments();
    const items = guardedItems(source);
    if (!isOpenable(items)) refuseSource({ name: pass.plan.name, source }, NO_HOOK);
    const reader = new Reader(items, signal);
    const summaries = summariesOf(pass, reader);
    // A generator that has not begun would not close it, and one that waits for an item not yet.
    for (const name of ["return", "throw"] as const) {
      const leave = summaries[name].bind(summaries);
      summaries[name] = async (value: unknown) => {
        // Whoever leaves after an abort has no use for its error.
        const closed = reader.close().catch((error) => {
          if (!signal?.aborted) throw error;
        });
        return (await Promise.all([leave(value), closed]))[0];
      };
    }
    return summaries;
  } catch (error) {
    return failing(error);
  }
}

async function* summariesOf(pass: Windows, reader: Reader): AsyncGenerator<unknown> {
  const add = passing(pass);
  const addOne: Visit = (item, position) => {
    const added = add(item, position);
    return typeof added === "boolean" || added.then(() => true);
  };
  try {
    await begin(pass);
    while (await reader.read(addOne)) yield pass.result();
  } catch (error) {
    // The first error is the one that explains the failure.
    await reader.close().catch(ignore);
    pass.rethrow(error);
  }
}

async function* failing(error: unknown): AsyncGenerator<never> {
  yield Promise.reject(error);
}
