// A call takes little longer than the harness does, so each contender makes 1,000 of them, in a
// loop of its own. The lists all differ and every answer counts, so none can be folded away.
import { strictEqual } from "node:assert";
import { max } from "shortfold";
import { type Case, defineCase } from "../harness/case.js";
import { floats, toList } from "../inputs.js";
import { LOOP, loopMax } from "../loops.js";
import { mixedUse } from "../mixed-use.js";
import { atLeast } from "../targets.js";

type Lists = number[][];

const CALLS = 1000;
const SPREAD = "Math.max(...xs)";

function input(): Lists {
  const values = floats(5 * CALLS);
  return Array.from({ length: CALLS }, (_, i) => toList(values.subarray(5 * i, 5 * i + 5)));
}

function isTotalOfMaxima(answer: unknown, lists: Lists): void {
  strictEqual(
    answer,
    lists.reduce((total, xs) => total + Math.max(...xs), 0),
  );
}

const maxOfArray: Omit<Case<Lists>, "name"> = {
  input,
  ours(lists) {
    let total = 0;
    for (const xs of lists) total += max(xs);
    return total;
  },
  baselines: {
    [SPREAD](lists) {
      let total = 0;
      for (const xs of lists) total += Math.max(...xs);
      return total;
    },
    [LOOP](lists) {
      let total = 0;
      for (const xs of lists) total += loopMax(xs);
      return total;
    },
  },
  check: isTotalOfMaxima,
};

export const cases: Case[] = [
  defineCase<Lists>({
    ...maxOfArray,
    name: "max of five numbers, 1,000 calls, after mixed use",
    mixedUse,
    ...atLeast(1, SPREAD),
  }),
  defineCase<Lists>({
    name: "max of five arguments, 1,000 calls, after mixed use",
    input,
    mixedUse,
    ours(lists) {
      let total = 0;
      for (const xs of lists) total += max(xs[0], xs[1], xs[2], xs[3], xs[4]);
      return total;
    },
    baselines: {
      "Math.max"(lists) {
        let total = 0;
        for (const xs of lists) total += Math.max(xs[0], xs[1], xs[2], xs[3], xs[4]);
        return total;
      },
    },
    check: isTotalOfMaxima,
  }),
];
