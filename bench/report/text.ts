import type { GridResult } from "../grids/grid.js";
import { type Figure, isLost, type Report, type Result, titleOf } from "../harness/result.js";
import {
  formatCost,
  formatJobs,
  formatRatio,
  formatScore,
  formatSize,
  formatSummary,
  formatTarget,
} from "./format.js";

const HEADINGS = ["", "cost", "÷ ours", ""];

/** A report for the terminal: a row for every contender, whether we won or lost. */
export function formatText(report: Report): string {
  const { machine, grids, results, failures } = report;
  const blocks = results.map((result) => result.figures.map((figure) => cells(result, figure)));
  const nameWidth = Math.max(0, ...blocks.flat().map(([name]) => name.length));
  const line = ([name, cost, ratio, notes]: string[]): string =>
    `  ${name.padEnd(nameWidth)}${cost.padStart(11)}${ratio.padStart(10)}  ${notes}`.trimEnd();

  return [
    machine,
    ...grids.flatMap(gridLines),
    ...(results.length > 0 ? [line(HEADINGS)] : []),
    ...results.flatMap((result, i) => [
      `${titleOf(result)} (${result.metric}, ${result.process})`,
      ...blocks[i].map(line),
    ]),
    "",
    ...formatJobs(report),
    formatScore(report),
    ...failures.map((title) => `FAILED ${title}`),
  ].join("\n");
}

function gridLines(grid: GridResult): string[] {
  const rows = [
    ["", ...grid.sizes.map(formatSize)],
    ...grid.rows.map(({ call, data, ratios }) => [`${call}, ${data}`, ...ratios.map(formatRatio)]),
  ];
  const width = Math.max(...rows.map(([name]) => name.length));
  const line = ([name, ...ratios]: string[]): string =>
    `  ${name.padEnd(width)}${ratios.map((ratio) => ratio.padStart(14)).join("")}`;
  return [titleOf(grid), ...rows.map(line), `  ${formatSummary(grid)}`, ""];
}

function cells({ metric, verdicts }: Result, figure: Figure): string[] {
  const { name, role, cost, ratio } = figure;
  const notes = verdicts
    .filter(({ contender }) => contender === name)
    .map(({ target, met }) => `${met ? "met" : "MISSED"}: ${formatTarget(target, metric)}`);
  if (isLost(figure)) notes.unshift("lost");
  const times = role === "ours" ? "" : formatRatio(ratio);
  return [name, formatCost(cost, metric), times, notes.join("; ")];
}
