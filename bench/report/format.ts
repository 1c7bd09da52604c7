import { type GridResult, isMet, type Summary, summarise } from "../grids/grid.js";
import { isMemory, type Metric, type Target } from "../harness/case.js";
import type { Report } from "../harness/result.js";
import { summariseJobs } from "./jobs.js";

export function formatCost(cost: number, metric: Metric): string {
  const [base, units] = isMemory(metric)
    ? [1024, ["B", "KiB", "MiB", "GiB"]]
    : [1000, ["ns", "µs", "ms", "s"]];
  let power = 0;
  while (power < units.length - 1 && cost >= base ** (power + 1)) power++;
  return `${round(cost / base ** power)} ${units[power]}`;
}

export function formatRatio(ratio: number): string {
  return `${round(ratio)}×`;
}

export function formatTarget(target: Target, metric: Metric): string {
  return "atMost" in target
    ? `≤ ${formatCost(target.atMost, metric)}`
    : `≥ ${formatRatio(target.times)} ${target.peer}`;
}

export function formatScore({ grids, results }: Report): string {
  const verdicts = [
    ...grids
      .flatMap(summarise)
      .filter(({ target }) => target !== undefined)
      .map(isMet),
    ...summariseJobs(results).map(isMet),
    ...results.flatMap((result) => result.verdicts).map(({ met }) => met),
  ];
  return `${verdicts.filter(Boolean).length} of ${verdicts.length} targets met`;
}

export function formatSize(size: number): string {
  return `${size.toLocaleString("en-US")} items`;
}

export function formatSummary(grid: GridResult): string {
  return formatSummaries(grid.against, summarise(grid));
}

/** A line on the jobs beside NumPy, or none. */
export function formatJobs({ results }: Report): string[] {
  return summariseJobs(results).map((summary) =>
    formatSummaries("NumPy, in thirteen jobs on a Float64Array of 2^20", [summary]),
  );
}

function formatSummaries(against: string, summaries: Summary[]): string {
  const parts = summaries.map((summary) => {
    const { name, ratio, target } = summary;
    const figure = `${name} ${formatRatio(ratio)}`;
    if (target === undefined) return figure;
    return `${figure} (${isMet(summary) ? "met" : "missed"}: ≥ ${formatRatio(target)})`;
  });
  return `Against ${against}: ${parts.join(", ")}.`;
}

function round(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}
