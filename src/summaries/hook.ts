// How an async source answers a whole plan at once, as a database does. It is no part of the protocol.
import type { Call } from "../engine/reduction.js";
import type { DECLINE } from "../protocol/symbols.js";
import type { Signal } from "../reductions/types/modes.js";
import type { Selector } from "../values/keys.js";

export const PLAN_HOOK: unique symbol = /* @__PURE__ */ Symbol("plan hook");

export interface PlanQuestion {
  /** Each entry of `by`. There is none for `summarize`. */
  readonly by: readonly Selector[];
  readonly calls: readonly Call[];
  readonly signal: Signal | undefined;
}

export interface GroupAnswer {
  /** The group's value for each entry of `by`. No two groups have the same. */
  readonly keys: readonly unknown[];
  /**
   * A step's answer, with every option applied but `default`, or undefined if it has no item. It
   * throws what a scan of the group would, and the error then gets the step's field and the group.
   */
  answer(step: number): unknown;
}

/** It gives each group, and for `summarize` exactly one. After `DECLINE` it is scanned once, and asked no more. */
export interface AnswersPlans {
  [PLAN_HOOK](question: PlanQuestion): Promise<Iterable<GroupAnswer> | typeof DECLINE>;
}
