// Each has the meaning, the options and the cost of its plain twin, and rejects where that throws.

import { MAX, MIN } from "../reductions/extremes/min-max.js";
import { MINMAX } from "../reductions/extremes/minmax.js";
import { ARGMAX, ARGMIN } from "../reductions/extremes/positions.js";
import { LEN } from "../reductions/len.js";
import { PRODUCT } from "../reductions/product.js";
import { SORTED } from "../reductions/ranking/sorted.js";
import { NLARGEST, NSMALLEST } from "../reductions/ranking/top.js";
import { COUNT } from "../reductions/statistics/count.js";
import { MEAN } from "../reductions/statistics/mean.js";
import { MODE } from "../reductions/statistics/mode.js";
import { MEDIAN, QUANTILE } from "../reductions/statistics/quantile.js";
import { STDEV, VARIANCE } from "../reductions/statistics/spread.js";
import { SUM } from "../reductions/sum/sum.js";
import { ALL, ANY } from "../reductions/truth/any-all.js";
import type {
  Arithmetic,
  Choice,
  Count,
  Len,
  Median,
  Mode,
  Quantile,
  Top,
  Truth,
} from "../reductions/types/index.js";
import { asyncTwin } from "./reduce.js";

/**
 * The first least item.
 *
 * @example
 * await min(stream, { key: "price" });
 */
export const min = /* @__PURE__ */ asyncTwin(MIN) as min;
export interface min extends Choice<"min", true> {}

/**
 * The first greatest item.
 *
 * @example
 * await max(lines, { key: "length" });
 */
export const max = /* @__PURE__ */ asyncTwin(MAX) as max;
export interface max extends Choice<"max", true> {}

/**
 * `[min, max]`, in one pass.
 *
 * @example
 * await minmax(rows, { of: "date" });
 */
export const minmax = /* @__PURE__ */ asyncTwin(MINMAX) as minmax;
export interface minmax extends Choice<"minmax", true> {}

/**
 * The position of the first least item.
 *
 * @example
 * await argmin(urls, { key: ping });
 */
export const argmin = /* @__PURE__ */ asyncTwin(ARGMIN) as argmin;
export interface argmin extends Choice<"argmin", true> {}

/**
 * The position of the first greatest item.
 *
 * @example
 * await argmax(samples);
 */
export const argmax = /* @__PURE__ */ asyncTwin(ARGMAX) as argmax;
export interface argmax extends Choice<"argmax", true> {}

/**
 * The exact sum, rounded once.
 *
 * @example
 * await sum(chunks, { of: "length" });
 */
export const sum = /* @__PURE__ */ asyncTwin(SUM) as sum;
export interface sum extends Arithmetic<"sum", true> {}

/**
 * The product, from left to right.
 *
 * @example
 * await product(rates);
 */
export const product = /* @__PURE__ */ asyncTwin(PRODUCT) as product;
export interface product extends Arithmetic<"product", true> {}

/**
 * Whether some item is truthy. It closes the source at the first that is.
 *
 * @example
 * await any(paths, exists);
 */
export const any = /* @__PURE__ */ asyncTwin(ANY) as all<"any">;

/**
 * Whether every item is truthy. It closes the source at the first that is not.
 *
 * @example
 * await all(paths, exists);
 */
export const all = /* @__PURE__ */ asyncTwin(ALL) as all;
// No type can be called `any`, so this one serves both.
export interface all<Name extends "any" | "all" = "all"> extends Truth<Name, true> {}

/**
 * How many items there are.
 *
 * @example
 * await len(lines, { signal });
 */
export const len = /* @__PURE__ */ asyncTwin(LEN) as len;
export interface len extends Len<true> {}

/**
 * A new array of the items in order. It holds them all.
 *
 * @example
 * await sorted(rows, { key: "name" });
 */
export const sorted = /* @__PURE__ */ asyncTwin(SORTED) as sorted;
export interface sorted extends Choice<"sorted", true> {}

/**
 * The `n` least items, in order, in O(n) memory.
 *
 * @example
 * await nsmallest(5, rows, { key: "price" });
 */
export const nsmallest = /* @__PURE__ */ asyncTwin(NSMALLEST) as nsmallest;
export interface nsmallest extends Top<"nsmallest", true> {}

/**
 * The `n` greatest items, greatest first, in O(n) memory.
 *
 * @example
 * await nlargest(5, lines, { key: "length" });
 */
export const nlargest = /* @__PURE__ */ asyncTwin(NLARGEST) as nlargest;
export interface nlargest extends Top<"nlargest", true> {}

/**
 * The exact mean, rounded once.
 *
 * @example
 * await mean(rows, { of: "delay" });
 */
export const mean = /* @__PURE__ */ asyncTwin(MEAN) as mean;
export interface mean extends Arithmetic<"mean", true> {}

/**
 * The exact variance, rounded once, in constant memory.
 *
 * @example
 * await variance(samples);
 */
export const variance = /* @__PURE__ */ asyncTwin(VARIANCE) as variance;
export interface variance extends Arithmetic<"variance", true> {}

/**
 * The root of the exact variance, rounded once, in constant memory.
 *
 * @example
 * await stdev(samples, { population: true });
 */
export const stdev = /* @__PURE__ */ asyncTwin(STDEV) as stdev;
export interface stdev extends Arithmetic<"stdev", true> {}

/**
 * The quantile at `p`, or one for each of a list. It holds every value.
 *
 * @example
 * await quantile(latencies, [0.5, 0.99]);
 */
export const quantile = /* @__PURE__ */ asyncTwin(QUANTILE) as quantile;
export interface quantile extends Quantile<true> {}

/**
 * The quantile at 0.5. It holds every value.
 *
 * @example
 * await median(rows, { of: "age" });
 */
export const median = /* @__PURE__ */ asyncTwin(MEDIAN) as median;
export interface median extends Median<true> {}

/**
 * How many values are not missing.
 *
 * @example
 * await count(rows, { of: "email" });
 */
export const count = /* @__PURE__ */ asyncTwin(COUNT) as count;
export interface count extends Count<true> {}

/**
 * The most frequent value. It holds each distinct one.
 *
 * @example
 * await mode(lines);
 */
export const mode = /* @__PURE__ */ asyncTwin(MODE) as mode;
export interface mode extends Mode<true> {}
