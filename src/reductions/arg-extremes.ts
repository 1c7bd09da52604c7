import { type Direction, vectorReader } from "../kernels/extremes.js";
import { ExtremeFold } from "../scans/extreme.js";
import { numberExtremes } from "../scans/number-extremes.js";
import type { Query } from "../scans/query.js";
import { sieve } from "../scans/sieve.js";
import { readSource } from "./arguments.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { ArgExtreme } from "./types/index.js";

function argExtreme(name: "argmin" | "argmax", direction: Direction): Reduction {
  const fold = (query: Query): ExtremeFold => new ExtremeFold(query, direction, true);
  return {
    name,
    read: readSource,
    options: ["of", "key", "compare", "last", "default", "missing"],
    around: ["default"],
    fold,
    shortcuts: [numberExtremes([direction], fold, vectorReader, true), sieve([direction], fold)],
  };
}

export const ARGMIN: Reduction = /* @__PURE__ */ argExtreme("argmin", -1);
export const ARGMAX: Reduction = /* @__PURE__ */ argExtreme("argmax", 1);

/**
 * The position of the item that `min` returns. Skipped items keep their positions.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * argmin([8, 1, 1]); // 1
 */
export const argmin = ((...args: unknown[]): unknown =>
  reduce(ARGMIN, args)) as ArgExtreme<"argmin">;

/**
 * The position of the item that `max` returns. Skipped items keep their positions.
 * It costs one pass, unless the source has a hook.
 *
 * @throws EmptyError without an item or a `default`; TypeError for null and for mixed kinds.
 * @example
 * argmax([1, 8, 8]); // 1
 */
export const argmax = ((...args: unknown[]): unknown =>
  reduce(ARGMAX, args)) as ArgExtreme<"argmax">;
