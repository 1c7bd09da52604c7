// `npm run bench -- [WORD...]` runs the cases whose "suite: name" holds every word, and merges their
// results into the saved ones. A run of all cases then rewrites the figures in the docs.
// `npm run bench -- --docs` rewrites them from the saved results, and measures nothing.
import { relative } from "node:path";
import { isGrid, type RowResult } from "./grids/grid.js";
import { metricOf } from "./harness/case.js";
import { compile, measureApart, measureInChild } from "./harness/isolate.js";
import { judge } from "./harness/judge.js";
import { describeMachine } from "./harness/machine.js";
import type { Report } from "./harness/result.js";
import { type Listing, listCases, matches, suiteNames } from "./harness/suites.js";
import { PAGE, writeDocs } from "./report/docs.js";
import { FOLDER, loadReport, SAVED, saveReport } from "./report/saved.js";
import { formatText } from "./report/text.js";

/** Standard output carries the table alone. */
function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

function quit(message: string): never {
  tell(message);
  process.exit(1);
}

async function measure(chosen: Listing[]): Promise<void> {
  const compiled = compile(FOLDER);
  const report: Report = { machine: describeMachine(), grids: [], results: [], failures: [] };
  for (const [done, { suite, index, subject, title }] of chosen.entries()) {
    tell(`[${done + 1}/${chosen.length}] ${title}`);
    if (isGrid(subject)) {
      const rows = await measureInChild<RowResult[]>(compiled, suite, index, "time");
      if (rows) report.grids.push({ ...subject, suite, rows });
      else report.failures.push(title);
    } else {
      const measurements = await measureApart(compiled, suite, index, metricOf(subject));
      if (measurements) report.results.push(judge(suite, subject, measurements));
      else report.failures.push(title);
    }
    // After each case, so that an interrupted run keeps what it has measured.
    saveReport(report);
  }
  console.log(formatText(report));
  tell(`Saved in ${relative(".", SAVED)}`);
  // A missed target may be a busy machine. A crash or a wrong answer is not.
  if (report.failures.length > 0) process.exitCode = 1;
}

function publish(listings: Listing[]): void {
  const report = loadReport(listings.map(({ title }) => title));
  if (!report) quit("No results are saved. Run the benchmark first.");
  if (report.failures.length > 0) {
    quit(`The docs stay as they are, since these failed:\n${report.failures.join("\n")}`);
  }
  writeDocs(report);
  const count = report.grids.length + report.results.length;
  tell(`Wrote ${relative(".", PAGE)} from ${count} of ${listings.length} cases`);
}

const words = process.argv.slice(2);
const listings = await listCases();
if (words.includes("--docs")) {
  if (words.length > 1) quit("--docs takes no filter: it writes all the saved results.");
  publish(listings);
} else {
  const chosen = listings.filter((listing) => words.every((word) => matches(listing, word)));
  if (chosen.length === 0) {
    quit(`No case matches "${words.join(" ")}". Suites: ${suiteNames().join(", ")}.`);
  }
  await measure(chosen);
  if (words.length === 0) publish(listings);
}
