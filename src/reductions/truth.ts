import { numberTruth } from "../scans/number-truth.js";
import { TruthFold } from "../scans/truth.js";
import { readMapper } from "./arguments.js";
import { refuseAnswer } from "./consult.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Truth } from "./types/index.js";

function truth(name: "any" | "all", decider: boolean): Reduction {
  return {
    name,
    read: readMapper,
    options: ["of"],
    around: [],
    fold: () => new TruthFold(decider),
    shortcuts: [numberTruth(decider)],
    check: (answer, query) => answer === undefined && refuseAnswer(query, answer, "a boolean"),
  };
}

export const ANY: Reduction = /* @__PURE__ */ truth("any", true);
export const ALL: Reduction = /* @__PURE__ */ truth("all", false);

/**
 * Whether some item is truthy. It stops at the first that is, and is false without an item.
 *
 * @throws TypeError for a promise, which would always be truthy.
 * @example
 * any([3, 12], (x) => x > 10); // true
 */
export const any = ((...args: unknown[]): unknown => reduce(ANY, args)) as Truth<"any">;

/**
 * Whether every item is truthy. It stops at the first that is not, and is true without an item.
 *
 * @throws TypeError for a promise, which would always be truthy.
 * @example
 * all([3, 12], (x) => x > 10); // false
 */
export const all = ((...args: unknown[]): unknown => reduce(ALL, args)) as Truth<"all">;
