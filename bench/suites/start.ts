// A process's first call on a typed array also loads the kernels.
import { max, sum } from "shortfold";
import { isExactSum, isMax } from "../checks.js";
import { type Case, type Check, defineCase } from "../harness/case.js";
import { floats, SIZE, SMALL } from "../inputs.js";

/** In nanoseconds. */
const FIVE_MS = 5e6;

function firstCalls(
  name: string,
  ours: (values: Float64Array) => number,
  check: Check<Float64Array>,
): Case[] {
  return Object.entries({ "1,000": SMALL, "2^20": SIZE }).map(([count, length]) =>
    defineCase<Float64Array>({
      name: `${name}, Float64Array, ${count} items`,
      metric: "first call",
      input: () => floats(length),
      ours,
      check,
      targets: [{ atMost: FIVE_MS }],
    }),
  );
}

export const cases: Case[] = [
  ...firstCalls("max", max, isMax),
  ...firstCalls("sum", sum, isExactSum),
];
