// The tests that judge a mutant.
import { readdirSync } from "node:fs";

const FOLDERS = ["protocol", "engine", "reductions", "values", "sources", "statistics", "kernels"];

/** Tests of what is built on the core, for the parts of it that only they reach. */
const OTHERS = [
  "cases",
  "cures",
  "containers/proxy",
  "sequences/options",
  "sequences/proxies",
  "summaries/groups",
  "summaries/law",
  "summaries/plans",
  "summaries/windows",
  "tensor/tensor",
  "testing/check-laws",
];

export const FILES = FOLDERS.flatMap((folder) =>
  readdirSync(`test/${folder}`).map((name) => `test/${folder}/${name}`),
)
  .concat(OTHERS.map((name) => `test/${name}.test.ts`))
  .filter((file) => file.endsWith(".test.ts"));

export const LEFT_OUT = new RegExp(
  [
    // These take seconds each.
    "does not overflow the stack|no call boxes|2\\^17 copies",
    // These aim at the kernels' AssemblyScript, which is not mutated.
    "near an edge of",
    // This needs a Vitest worker.
    "what a callback or the source throws passes through",
  ].join("|"),
);

/** The first cases of those that `npm test` tries, and no shrinking. */
export const PROPERTIES = { seed: 1, numRuns: 6, endOnFailure: true };
