import { ARGMAX, ARGMIN } from "./arg-extremes.js";
import { MAX, MIN } from "./extremes.js";
import { LEN } from "./len.js";
import { MINMAX } from "./minmax.js";
import { PRODUCT } from "./product.js";
import type { Reduction } from "./reduction.js";
import { SORTED } from "./sorted.js";
import { SUM } from "./sum.js";
import { NLARGEST, NSMALLEST } from "./top.js";
import { ALL, ANY } from "./truth.js";

/** Every reduction that takes a source. */
export const REDUCTIONS: readonly Reduction[] = [
  MIN,
  MAX,
  MINMAX,
  ARGMIN,
  ARGMAX,
  SUM,
  PRODUCT,
  ANY,
  ALL,
  LEN,
  SORTED,
  NSMALLEST,
  NLARGEST,
];
