import * as d3 from "d3-array";
import { mean, median, quantile, sum, variance } from "shortfold";
import * as statistics from "simple-statistics";
import { isClose, isExactSum } from "../checks.js";
import { each, row } from "../grids/calls.js";
import type { Grid } from "../grids/grid.js";
import { type Case, defineCase, NUMPY } from "../harness/case.js";
import { floats, ORDERS, randomised, SIZE } from "../inputs.js";
import { atLeast } from "../targets.js";

const PS = [0.05, 0.5, 0.95];
const LISTED = `[${PS}]`;
const PRICE = "(x) => x.price";
const PRICES = `xs.map(${PRICE})`;

const everyday: Grid = {
  name: "everyday statistics",
  against: "the best library, which is inexact",
  headline: true,
  sizes: [5, 50, 1000, 50_000],
  rows: [
    row("doubles", "mean(xs)", ...each(["d3", "statistics", "lodash"], "mean(xs)")),
    row(
      "sales",
      'mean(xs, { of: "price" })',
      `d3.mean(xs, ${PRICE})`,
      `lodash.meanBy(xs, ${PRICE})`,
    ),
    row("doubles", "variance(xs)", "d3.variance(xs)", "statistics.sampleVariance(xs)"),
    row(
      "sales",
      `variance(xs, ${PRICE})`,
      `d3.variance(xs, ${PRICE})`,
      `statistics.sampleVariance(${PRICES})`,
    ),
    row("doubles", "median(xs)", ...each(["d3", "statistics"], "median(xs)")),
    row(
      "sales",
      'median(xs, { of: "price" })',
      `d3.median(xs, ${PRICE})`,
      `statistics.median(${PRICES})`,
    ),
    row(
      "doubles",
      `quantile(xs, ${LISTED})`,
      `${LISTED}.map((p) => d3.quantile(xs, p))`,
      `statistics.quantile(xs, ${LISTED})`,
    ),
    row(
      "sales",
      `quantile(xs, ${LISTED}, ${PRICE})`,
      `${LISTED}.map((p) => d3.quantile(xs, p, ${PRICE}))`,
      `statistics.quantile(${PRICES}, ${LISTED})`,
    ),
  ],
  targets: { mean: 1.3, worst: 0.3 },
};

const others: Grid = {
  name: "other statistics",
  against: "d3-array",
  sizes: [5, 50, 1000, 50_000],
  rows: [
    row("doubles", "stdev(xs)", "d3.deviation(xs)"),
    row("sales", 'stdev(xs, { of: "price", missing: "skip" })', `d3.deviation(xs, ${PRICE})`),
    row("integers", "variance(xs)", "d3.variance(xs)"),
    row("a Map's doubles", "variance(xs)", "d3.variance(xs)"),
    row("preallocated doubles", "median(xs)", "d3.median(xs)"),
    row("three values", "median(xs)", "d3.median(xs)"),
    row("sales", `mean(xs, ${PRICE})`, `d3.mean(xs, ${PRICE})`),
    row("doubles", "count(xs)", "d3.count(xs)"),
    row("sales", 'count(xs, { of: "price" })', `d3.count(xs, ${PRICE})`),
    row("words", "mode(xs)", "d3.mode(xs)"),
  ],
  targets: {},
};

const input = (): Float64Array => floats(SIZE);
const ITEMS = "Float64Array, 2^20 items";
const RANDOM = "shortfold, on random data";

/** Around the first item, so that d3's own rounding stays small on data far from zero. */
const varianceOf = (values: Float64Array): unknown =>
  d3.variance(values, (value) => value - values[0]);

/** Our speed on some data, against our speed on random data. */
function onData(
  name: string,
  data: () => Float64Array,
  ours: (values: Float64Array) => unknown,
  expected: (values: Float64Array) => unknown,
): Case {
  const check = (answer: unknown, values: Float64Array): void => isClose(answer, expected(values));
  return defineCase({
    name,
    input: data,
    ours,
    baselines: { [RANDOM]: { setUp: input, run: ours, check: (answer) => check(answer, input()) } },
    check,
    ...atLeast(1 / 3, RANDOM),
  });
}

const organPipe = (): Float64Array =>
  Float64Array.from({ length: SIZE }, (_, i) => Math.min(i, SIZE - i));
const { ascending, descending, "all tied": tied } = ORDERS;

export const cases: (Case | Grid)[] = [
  everyday,
  others,
  defineCase({
    name: `mean, ${ITEMS}`,
    input,
    ours: (values) => mean(values),
    baselines: {
      "shortfold's sum": { run: (values: Float64Array) => sum(values), check: isExactSum },
    },
    libraries: { "d3.mean": (values) => d3.mean(values) },
    numpy: { expression: "x.mean()" },
    check: (answer, values) => isClose(answer, d3.fsum(values) / values.length),
    ...atLeast(0.9, "shortfold's sum"),
  }),
  defineCase({
    name: `variance, ${ITEMS}`,
    headline: "exact variance, Float64Array",
    input,
    ours: (values) => variance(values),
    libraries: { "d3.variance": (values) => d3.variance(values) },
    numpy: { expression: "x.var(ddof=1)" },
    check: (answer, values) => isClose(answer, varianceOf(values)),
    targets: [
      { times: 1, peer: NUMPY },
      { times: 3, peer: "d3.variance" },
    ],
  }),
  defineCase({
    name: `median, ${ITEMS}`,
    headline: "median, Float64Array",
    input,
    ours: (values) => median(values),
    libraries: {
      "d3.median": (values) => d3.median(values),
      // Its types ask for an array, but it takes a typed one, and faster.
      "simple-statistics": (values) => statistics.median(values as unknown as number[]),
    },
    numpy: { expression: "np.median(x)" },
    check: (answer, values) => isClose(answer, d3.median(values)),
    ...atLeast(2.5, NUMPY),
  }),
  defineCase({
    name: `three quantiles, ${ITEMS}`,
    input,
    ours: (values) => quantile(values, PS),
    libraries: {
      "simple-statistics": (values) => statistics.quantile(values as unknown as number[], PS),
    },
    numpy: { expression: `np.quantile(x, ${LISTED})` },
    check: (answer, values) =>
      isClose(
        answer,
        PS.map((p) => d3.quantile(values, p)),
      ),
    ...atLeast(2, NUMPY),
  }),
  ...Object.entries({ ascending, descending, tied, "organ-pipe": organPipe }).map(([order, make]) =>
    onData(
      `median, 2^20 items, ${order}`,
      () => make(SIZE),
      (values) => median(values),
      (values) => d3.quantileSorted(Array.from(values.toSorted()), 0.5),
    ),
  ),
  ...Object.entries({
    "near 1e9": () => randomised(new Float64Array(SIZE), 1e9, 1e9 + 1),
    tied: () => tied(SIZE),
  }).map(([name, data]) =>
    onData(`variance, 2^20 items, ${name}`, data, (values) => variance(values), varianceOf),
  ),
];
