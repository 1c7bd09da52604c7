// The tests that judge a mutant. A run ends at the first failure, so the cheap ones come first.
import { readdirSync } from "node:fs";

const FOLDERS = ["test/protocol", "test/reductions", "test/values", "test/sources"];

const COSTLY = [
  "test/cases.test.ts",
  "test/sources/lanes.test.ts",
  "test/kernels/sort.test.ts",
  "test/kernels/exact-sum.test.ts",
  "test/kernels/allocate.test.ts",
  "test/kernels/arrays.test.ts",
  "test/values/missing.test.ts",
  "test/sources/arrays.test.ts",
  "test/values/sum.test.ts",
  "test/reductions/routes.test.ts",
  "test/values/wide-sum.test.ts",
];

export const FILES = FOLDERS.flatMap((folder) =>
  readdirSync(folder).map((name) => `${folder}/${name}`),
)
  .filter((file) => file.endsWith(".test.ts") && !COSTLY.includes(file))
  .concat(COSTLY);

/** These take seconds, which every mutant that survives would pay. */
export const LEFT_OUT = /does not overflow the stack|no call boxes|2\^17 copies/;

/** The first cases of those that `npm test` tries, and no shrinking. */
export const PROPERTIES = { seed: 1, numRuns: 6, endOnFailure: true };
