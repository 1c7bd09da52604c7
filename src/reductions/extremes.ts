import { type Direction, vectorReader } from "../kernels/extremes.js";
import { ExtremeFold } from "../scans/extreme.js";
import { extremeOfFew } from "../scans/few-numbers.js";
import { numberExtremes } from "../scans/number-extremes.js";
import type { Query } from "../scans/query.js";
import { sieve } from "../scans/sieve.js";
import { readItems } from "./arguments.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Extreme } from "./types/index.js";

function extreme(name: "min" | "max", direction: Direction): Reduction {
  const fold = (query: Query): ExtremeFold => new ExtremeFold(query, direction);
  return {
    name,
    read: readItems,
    options: ["of", "key", "compare", "last", "default", "initial", "missing"],
    around: ["default", "initial", "missing"],
    fold,
    shortcuts: [numberExtremes([direction], fold, vectorReader), sieve([direction], fold)],
  };
}

export const MIN: Reduction = /* @__PURE__ */ extreme("min", -1);
export const MAX: Reduction = /* @__PURE__ */ extreme("max", 1);

/**
 * The first least item of a source, or of the arguments. A NaN wins, wherever it stands.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * min(["pear", "fig"], { key: "length" }); // "fig"
 */
export const min = ((...args: unknown[]): unknown =>
  extremeOfFew(args, -1) ?? reduce(MIN, args)) as Extreme<"min">;

/**
 * The first greatest item of a source, or of the arguments. A NaN wins, wherever it stands.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * max([3, 9, 5]); // 9
 */
export const max = ((...args: unknown[]): unknown =>
  extremeOfFew(args, 1) ?? reduce(MAX, args)) as Extreme<"max">;
