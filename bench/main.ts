// `npm run bench -- [WORD...]` runs the cases whose "suite: name" holds every word.
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type Case, metricOf } from "./harness/case.js";
import { compile, measureInChild } from "./harness/isolate.js";
import { judge } from "./harness/judge.js";
import type { Report } from "./harness/result.js";
import { loadSuite, suiteNames } from "./harness/suites.js";
import { formatTable } from "./harness/table.js";

/** Standard output carries the table alone. */
function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

const filters = process.argv.slice(2);
const chosen: { suite: string; index: number; subject: Case; title: string }[] = [];
for (const suite of suiteNames()) {
  for (const [index, subject] of (await loadSuite(suite)).entries()) {
    const title = `${suite}: ${subject.name}`;
    if (filters.every((word) => title.toLowerCase().includes(word.toLowerCase()))) {
      chosen.push({ suite, index, subject, title });
    }
  }
}
if (chosen.length === 0) {
  tell(`No case matches "${filters.join(" ")}". Suites: ${suiteNames().join(", ")}.`);
  process.exit(1);
}

const folder = fileURLToPath(new URL("../reports/bench", import.meta.url));
const compiled = compile(folder);
const report: Report = {
  date: new Date().toISOString(),
  machine: `${cpus().at(0)?.model ?? process.arch}, ${availableParallelism()} cores, Node.js ${process.version}`,
  filters,
  results: [],
  failures: [],
};
for (const [done, { suite, index, subject, title }] of chosen.entries()) {
  tell(`[${done + 1}/${chosen.length}] ${title}`);
  const measurements = await measureInChild(compiled, suite, index, metricOf(subject));
  if (measurements) report.results.push(judge(suite, subject, measurements));
  else report.failures.push(title);
}

const file = join(folder, "results.json");
writeFileSync(file, JSON.stringify(report));
console.log(formatTable(report));
tell(`Saved in ${relative(".", file)}`);
// A missed target may be a busy machine. A crash or a wrong answer is not.
if (report.failures.length > 0) process.exitCode = 1;
