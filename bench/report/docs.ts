import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Report } from "../harness/result.js";
import { formatChart } from "./chart.js";
import { formatMarkdown } from "./markdown.js";

export const PAGE: string = fileURLToPath(new URL("../../docs/speed.md", import.meta.url));
const CHART = new URL("../../docs/speed.svg", import.meta.url);

const OPENING = "<!-- results -->";
const CLOSING = "<!-- /results -->";

/** Writes the chart, and the tables between the page's markers. The prose around them stays. */
export function writeDocs(report: Report): void {
  const page = readFileSync(PAGE, "utf8");
  const start = page.indexOf(OPENING);
  const end = page.indexOf(CLOSING, start);
  if (start < 0 || end < 0) throw new Error(`${PAGE} needs ${OPENING} and then ${CLOSING}`);
  const parts = [page.slice(0, start) + OPENING, formatMarkdown(report), page.slice(end)];
  writeFileSync(PAGE, parts.join("\n\n"));
  writeFileSync(CHART, formatChart(report));
}
