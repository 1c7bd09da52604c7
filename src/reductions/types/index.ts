export type { Clamp } from "./clamp.js";
export type { Explain } from "./explain.js";
export type { Extreme, Minmax } from "./extremes.js";
export type { Len } from "./len.js";
export type { Sorted, Top } from "./lists.js";
export type { ArgExtreme } from "./positions.js";
export type { Product, Sum } from "./totals.js";
export type { Truth } from "./truth.js";
