// The latest outcome of each case, kept between runs.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Report, titleOf } from "../harness/result.js";

export const FOLDER: string = fileURLToPath(new URL("../../reports/bench", import.meta.url));
export const SAVED: string = join(FOLDER, "results.json");

/** Merges a report into the saved one. Figures from another machine are dropped. */
export function saveReport({ machine, grids, results, failures }: Report): void {
  const saved = read();
  const earlier = saved?.machine === machine ? saved : { grids: [], results: [], failures: [] };
  const renewed = new Set([...[...grids, ...results].map(titleOf), ...failures]);
  const merged: Report = {
    machine,
    grids: [...earlier.grids.filter((grid) => !renewed.has(titleOf(grid))), ...grids],
    results: [...earlier.results.filter((result) => !renewed.has(titleOf(result))), ...results],
    failures: [...earlier.failures.filter((title) => !renewed.has(title)), ...failures],
  };
  writeFileSync(SAVED, JSON.stringify(merged));
}

/** What is saved of the cases with these titles, in their order. */
export function loadReport(titles: string[]): Report | undefined {
  const saved = read();
  if (!saved) return undefined;
  return {
    machine: saved.machine,
    grids: titles.flatMap((title) => saved.grids.filter((grid) => titleOf(grid) === title)),
    results: titles.flatMap((title) => saved.results.filter((result) => titleOf(result) === title)),
    failures: titles.filter((title) => saved.failures.includes(title)),
  };
}

function read(): Report | undefined {
  return existsSync(SAVED) ? { grids: [], ...JSON.parse(readFileSync(SAVED, "utf8")) } : undefined;
}
