import { strictEqual } from "node:assert";
import { max, range, sum } from "shortfold";
import { type Case, defineCase, defineContender } from "../harness/case.js";
import { SAME_COST } from "../targets.js";

function whateverTheLength(
  name: string,
  run: (source: Iterable<number>) => number,
  expected: (length: number) => number,
): Case {
  return defineCase<number>({
    name: `${name} of range(1e12)`,
    input: () => 1e12,
    ours: defineContender({ setUp: (length: number) => range(length), run }),
    baselines: {
      "range(10)": defineContender({
        setUp: () => range(10),
        run,
        check: (answer) => strictEqual(answer, expected(10)),
      }),
    },
    check: (answer, length) => strictEqual(answer, expected(length)),
    targets: [{ times: SAME_COST, peer: "range(10)" }],
  });
}

export const cases: Case[] = [
  whateverTheLength(
    "max",
    (source) => max(source),
    (length) => length - 1,
  ),
  whateverTheLength(
    "sum",
    (source) => sum(source),
    (length) => Number((BigInt(length) * BigInt(length - 1)) / 2n),
  ),
];
