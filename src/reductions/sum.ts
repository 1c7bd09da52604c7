import { numberSum } from "../scans/number-sum.js";
import { SumFold } from "../scans/sum.js";
import { readMapper } from "./arguments.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Sum } from "./types/index.js";

export const SUM: Reduction = {
  name: "sum",
  read: readMapper,
  options: ["of", "default", "initial", "missing"],
  around: ["default", "initial", "missing"],
  fold: (query) => new SumFold(query),
  shortcuts: [numberSum],
  // An overflow that `initial` would undo has already lost the sum.
  standIns: (answer, { initial }) =>
    initial !== undefined && typeof answer === "number" && !Number.isFinite(answer)
      ? 'the hook returned a sum that is not finite, and does not accept "initial"'
      : [answer],
};

/**
 * The sum of numbers (exact, then rounded once), of bigints, or of objects that can be added.
 * It costs one pass, unless the source has a hook.
 *
 * @throws TypeError for null, for mixed kinds, and for items that cannot be added.
 * @example
 * sum([1e100, 1, -1e100]); // 1
 */
export const sum = ((...args: unknown[]): unknown => reduce(SUM, args)) as Sum;
