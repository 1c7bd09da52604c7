import type { Reduction } from "../engine/reduction.js";
import { MAX, MIN } from "./extremes/min-max.js";
import { MINMAX } from "./extremes/minmax.js";
import { ARGMAX, ARGMIN } from "./extremes/positions.js";
import { LEN } from "./len.js";
import { PRODUCT } from "./product.js";
import { SORTED } from "./ranking/sorted.js";
import { NLARGEST, NSMALLEST } from "./ranking/top.js";
import { COUNT } from "./statistics/count.js";
import { MEAN } from "./statistics/mean.js";
import { MODE } from "./statistics/mode.js";
import { MEDIAN, QUANTILE } from "./statistics/quantile.js";
import { STDEV, VARIANCE } from "./statistics/spread.js";
import { SUM } from "./sum/sum.js";
import { ALL, ANY } from "./truth/any-all.js";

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
  MEAN,
  VARIANCE,
  STDEV,
  QUANTILE,
  MEDIAN,
  COUNT,
  MODE,
];
