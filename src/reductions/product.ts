import { ProductFold } from "../scans/product.js";
import { readMapper } from "./arguments.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Product } from "./types/index.js";

export const PRODUCT: Reduction = {
  name: "product",
  read: readMapper,
  options: ["of", "default", "initial", "missing"],
  // Floating-point products depend on their order, and `initial` comes first.
  around: ["default", "missing"],
  fold: (query) => new ProductFold(query),
  shortcuts: [],
};

/**
 * The product of numbers or of bigints, from left to right.
 * It costs one pass, unless the source has a hook.
 *
 * @throws TypeError for null, for mixed kinds, and for anything else.
 * @example
 * product([2, 3, 7]); // 42
 */
export const product = ((...args: unknown[]): unknown => reduce(PRODUCT, args)) as Product;
