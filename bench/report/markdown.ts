import type { GridResult } from "../grids/grid.js";
import { NUMPY } from "../harness/case.js";
import {
  bestOf,
  type Figure,
  isLost,
  type Report,
  type Result,
  titleOf,
} from "../harness/result.js";
import {
  formatCost,
  formatJobs,
  formatRatio,
  formatScore,
  formatSize,
  formatSummary,
  formatTarget,
} from "./format.js";
import { isJob } from "./jobs.js";

const LOST = "▼";
const LEGEND = `A ratio is the other's cost divided by ours. ${LOST} marks one below 1, where we lose.`;

/** Each column's heading, and the lines of its cell. */
const COLUMNS: Record<string, (result: Result) => string[]> = {
  Case: (result) => [titleOf(result)],
  shortfold: ({ figures: [ours], metric }) => [
    `${unbroken(formatCost(ours.cost, metric))}${metric === "time" ? "" : ` (${metric})`}`,
  ],
  Baseline: ({ figures }) => figures.filter(({ role }) => role === "baseline").map(namedRatio),
  "Best library": (result) => librariesShown(result).map(namedRatio),
  [NUMPY]: ({ figures }) =>
    figures.filter(({ role }) => role === "numpy").map(({ ratio }) => marked(ratio)),
  "Missed target": ({ verdicts, metric }) =>
    verdicts.filter(({ met }) => !met).map(({ target }) => formatTarget(target, metric)),
};

/** A report for the docs: the headlines, and what is lost or missed. */
export function formatMarkdown(report: Report): string {
  const { machine, grids, results } = report;
  const leads = (result: Result): boolean => result.headline !== undefined || isJob(result);
  const losses = results.filter((result) => !leads(result) && fallsShort(result));
  return [
    `${machine}: ${formatScore(report)}.\n${LEGEND}`,
    ...grids.flatMap(gridSection),
    ...caseSection("Large inputs", results.filter(leads)),
    ...formatJobs(report),
    ...caseSection("Other cases that we lose, or that miss a target", losses),
  ].join("\n\n");
}

/** A baseline with a target is judged by that: most are our own call on another input. */
function fallsShort({ figures, verdicts }: Result): boolean {
  const counts = ({ name, role }: Figure): boolean =>
    role === "library" ||
    (role === "baseline" && verdicts.every(({ contender }) => contender !== name));
  return verdicts.some(({ met }) => !met) || figures.filter(counts).some(isLost);
}

function gridSection(grid: GridResult): string[] {
  const { headline, sizes, targets } = grid;
  const rows = grid.rows
    .filter(({ ratios }) => headline || Math.min(...ratios) < (targets.worst ?? 1))
    .map(({ call, data, ratios }) => [`\`${call}\``, data, ...ratios.map(marked)]);
  const tables = rows.length > 0 ? [table(["Call", "On", ...sizes.map(formatSize)], rows)] : [];
  return [`### ${titleOf(grid)}`, formatSummary(grid), ...tables];
}

function caseSection(heading: string, results: Result[]): string[] {
  if (results.length === 0) return [];
  const columns = Object.entries(COLUMNS).filter(([, lines]) =>
    results.some((result) => lines(result).length > 0),
  );
  const rows = results.map((result) => columns.map(([, lines]) => lines(result).join("<br>")));
  return [
    `### ${heading}`,
    table(
      columns.map(([name]) => name),
      rows,
    ),
  ];
}

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** The best one, and any other that a target names. */
function librariesShown({ figures, verdicts }: Result): Figure[] {
  const best = bestOf(figures, "library");
  const named = figures.filter(
    ({ name, role }) => role === "library" && verdicts.some(({ contender }) => contender === name),
  );
  return best ? [...new Set([best, ...named])] : [];
}

function namedRatio(figure: Figure): string {
  return `${marked(figure.ratio)} ${figure.name}`;
}

function marked(ratio: number): string {
  const text = formatRatio(ratio);
  return isLost({ ratio }) ? `**${LOST}${text}**` : text;
}

function unbroken(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}
