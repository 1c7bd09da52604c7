// The libraries' ways to reduce numbers, for the suites that share them.
import dsum from "@stdlib/blas-ext-base-dsum";
import gsum from "@stdlib/blas-ext-base-gsum";
import dmax from "@stdlib/stats-strided-dmax";
import gmax from "@stdlib/stats-strided-max";
import smax from "@stdlib/stats-strided-smax";
import * as d3 from "d3-array";
import toolkitMax from "es-toolkit/compat/max";
import { sum as toolkitSum } from "es-toolkit/math";
import lodash from "lodash";
import { Heap } from "mnemonist";
import * as statistics from "simple-statistics";
import type { Numbers } from "./inputs.js";

type Peers<Input> = Record<string, (values: Input) => unknown>;

/** mnemonist's declarations leave these static methods out. */
export const heap = Heap as unknown as typeof import("mnemonist/heap");

/** These take strings and dates too, and skip missing values. */
export const MAX_OF_ANYTHING: Peers<ArrayLike<unknown> & Iterable<unknown>> = {
  "d3.max": (values) => d3.max(values as Iterable<number>),
  lodash: (values) => lodash.max(values),
  "es-toolkit": (values) => toolkitMax(values),
};

export const MAX_OF_NUMBERS: Peers<Numbers> = {
  "simple-statistics": (values) => statistics.max(values as number[]),
  stdlib: (values) => {
    if (values instanceof Float64Array) return dmax(values.length, values, 1);
    if (values instanceof Float32Array) return smax(values.length, values, 1);
    return gmax(values.length, values, 1);
  },
};

/** None rounds correctly, though the last two compensate for most of the error. */
export const INEXACT_SUMS: Peers<Numbers> = {
  "d3.sum": (values) => d3.sum(values),
  lodash: (values) => lodash.sum(values),
  "es-toolkit": (values) => toolkitSum(values as number[]),
  "simple-statistics": (values) => statistics.sum(values as number[]),
  stdlib: (values) =>
    values instanceof Float64Array
      ? dsum(values.length, values, 1)
      : gsum(values.length, values, 1),
};
