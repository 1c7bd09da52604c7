import { NUMPY } from "../harness/case.js";
import { bestOf, type Figure, isLost, type Report, type Result } from "../harness/result.js";
import { formatCost, formatRatio, formatScore, formatTarget } from "./format.js";

const LOST = "▼";
const LEGEND = `A ratio is the other's cost divided by ours. ${LOST} marks one below 1, where we lose.`;

/** Each column's heading, and the lines of its cell. */
const COLUMNS: Record<string, (result: Result) => string[]> = {
  Case: ({ name }) => [name],
  shortfold: ({ figures: [ours], metric }) => [
    `${unbroken(formatCost(ours.cost, metric))}${metric === "time" ? "" : ` (${metric})`}`,
  ],
  Baseline: ({ figures }) => figures.filter(({ role }) => role === "baseline").map(namedRatio),
  "Best library": (result) => librariesShown(result).map(namedRatio),
  [NUMPY]: ({ figures }) => figures.filter(({ role }) => role === "numpy").map(ratio),
  Target: ({ verdicts, metric }) =>
    verdicts.map(
      ({ target, met }) => `${met ? "met" : "**missed**"}: ${formatTarget(target, metric)}`,
    ),
};

/** A report for the docs: a table a suite, and a row a case. Suites with a headline come first. */
export function formatMarkdown({ machine, results }: Report): string {
  const headlines = results.filter(({ headline }) => headline);
  const suites = new Set([...headlines, ...results].map(({ suite }) => suite));
  return [
    `${machine}: ${formatScore(results)}.\n${LEGEND}`,
    ...[...suites].flatMap((suite) => [
      `### ${suite}`,
      table(results.filter((result) => result.suite === suite)),
    ]),
  ].join("\n\n");
}

function table(results: Result[]): string {
  const columns = Object.entries(COLUMNS).filter(([, lines]) =>
    results.some((result) => lines(result).length > 0),
  );
  return [
    columns.map(([heading]) => heading),
    columns.map(() => "---"),
    ...results.map((result) => columns.map(([, lines]) => lines(result).join("<br>"))),
  ]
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
  return `${ratio(figure)} ${figure.name}`;
}

function ratio(figure: Figure): string {
  const text = formatRatio(figure.ratio);
  return isLost(figure) ? `**${LOST}${text}**` : text;
}

function unbroken(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}
