import { isMemory, type Metric, type Target } from "../harness/case.js";
import type { Result } from "../harness/result.js";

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

export function formatScore(results: Result[]): string {
  const verdicts = results.flatMap((result) => result.verdicts);
  return `${verdicts.filter(({ met }) => met).length} of ${verdicts.length} targets met`;
}

function round(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}
