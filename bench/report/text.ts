import { BEST_LIBRARY, isMemory, type Metric } from "./case.js";
import type { Figure, Report, Result, Verdict } from "./result.js";

const HEADINGS = ["", "cost", "÷ ours", ""];

/** A report as text: a row for every contender, whether we won or lost. */
export function formatTable({ machine, results, failures }: Report): string {
  const blocks = results.map((result) => result.figures.map((figure) => cells(result, figure)));
  const nameWidth = Math.max(0, ...blocks.flat().map(([name]) => name.length));
  const line = ([name, cost, ratio, notes]: string[]): string =>
    `  ${name.padEnd(nameWidth)}${cost.padStart(11)}${ratio.padStart(10)}  ${notes}`.trimEnd();
  const verdicts = results.flatMap((result) => result.verdicts);

  return [
    machine,
    line(HEADINGS),
    ...results.flatMap((result, i) => [
      `${result.suite}: ${result.name} (${result.metric}, ${result.process})`,
      ...blocks[i].map(line),
    ]),
    "",
    `${verdicts.filter(({ met }) => met).length} of ${verdicts.length} targets met`,
    ...failures.map((title) => `FAILED ${title}`),
  ].join("\n");
}

function cells({ metric, verdicts }: Result, { name, role, cost, ratio }: Figure): string[] {
  const notes = verdicts
    .filter(({ contender }) => contender === name)
    .map((verdict) => formatVerdict(verdict, metric));
  if (ratio < 1) notes.unshift("lost");
  const times = role === "ours" ? "" : `${round(ratio)}×`;
  return [name, formatCost(cost, metric), times, notes.join("; ")];
}

function formatVerdict({ target, met }: Verdict, metric: Metric): string {
  const goal =
    "atMost" in target
      ? `at most ${formatCost(target.atMost, metric)}`
      : `at least ${round(target.times)}×${target.peer === BEST_LIBRARY ? ` ${BEST_LIBRARY}` : ""}`;
  return `${met ? "met" : "MISSED"}: ${goal}`;
}

function formatCost(cost: number, metric: Metric): string {
  const [base, units] = isMemory(metric)
    ? [1024, ["B", "KiB", "MiB", "GiB"]]
    : [1000, ["ns", "µs", "ms", "s"]];
  let power = 0;
  while (power < units.length - 1 && cost >= base ** (power + 1)) power++;
  return `${round(cost / base ** power)} ${units[power]}`;
}

function round(value: number): number {
  return Number(value.toPrecision(3));
}
