// Thirteen jobs on one Float64Array, which together tell how we stand beside NumPy.
import type { Summary } from "../grids/grid.js";
import { bestOf, type Result, titleOf } from "../harness/result.js";

const ITEMS = "Float64Array, 2^20 items";

const JOBS = [
  `max: ${ITEMS}`,
  `minmax: ${ITEMS}`,
  `argmax: ${ITEMS}`,
  `sum: ${ITEMS}`,
  `max: ${ITEMS}, 1% missing`,
  `sum: ${ITEMS}, 1% missing`,
  `ranking: sorted, ${ITEMS}`,
  `ranking: the top 100, ${ITEMS}`,
  `statistics: mean, ${ITEMS}`,
  `statistics: variance, ${ITEMS}`,
  `statistics: median, ${ITEMS}`,
  `statistics: three quantiles, ${ITEMS}`,
  `summaries: minmax, mean and stdev in one plan, ${ITEMS}`,
];

export function isJob(result: Result): boolean {
  return JOBS.includes(titleOf(result));
}

/** Their geometric mean, if each has been measured beside NumPy. */
export function summariseJobs(results: Result[]): Summary[] {
  const ratios = results
    .filter(isJob)
    .flatMap(({ figures }) => bestOf(figures, "numpy")?.ratio ?? []);
  if (ratios.length < JOBS.length) return [];
  const ratio = ratios.reduce((product, each) => product * each) ** (1 / ratios.length);
  return [{ name: "geometric mean", ratio, target: 0.8 }];
}
