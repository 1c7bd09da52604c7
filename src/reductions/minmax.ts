import { endsReader } from "../kernels/ends.js";
import { MinmaxFold } from "../scans/minmax.js";
import { numberExtremes } from "../scans/number-extremes.js";
import type { Query } from "../scans/query.js";
import { sieve } from "../scans/sieve.js";
import { readItems } from "./arguments.js";
import { refuseAnswer } from "./consult.js";
import { endsHook } from "./ends-hook.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Minmax } from "./types/index.js";

const fold = (query: Query): MinmaxFold => new MinmaxFold(query);

export const MINMAX: Reduction = {
  name: "minmax",
  read: readItems,
  options: ["of", "key", "compare", "last", "default", "initial", "missing"],
  around: ["default", "initial", "missing"],
  fold,
  shortcuts: [
    /* @__PURE__ */ numberExtremes([-1, 1], fold, endsReader),
    /* @__PURE__ */ sieve([-1, 1], fold),
  ],
  otherHook: endsHook,
  standIns: (answer) => answer as unknown[],
  check(answer: unknown, query: Query): void {
    const isPair = Array.isArray(answer) && answer.length === 2;
    if (answer !== undefined && !isPair) refuseAnswer(query, answer, "[min, max]");
  },
};

/**
 * `[min, max]` of a source, or of the arguments, in one pass and at most ⌈3n/2⌉ comparisons.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * minmax([3, 9, 5]); // [3, 9]
 */
export const minmax = ((...args: unknown[]): unknown => reduce(MINMAX, args)) as Minmax;
