import * as d3 from "d3-array";
import { sum } from "shortfold";
import { isExactSum, isRoughSum } from "../checks.js";
import { type Case, defineCase, type Entry } from "../harness/case.js";
import { doubles, floats, type Numbers, SIZE, SMALL, withGaps } from "../inputs.js";
import { LOOP, loopSum } from "../loops.js";
import { mixedUse } from "../mixed-use.js";
import { INEXACT_SUMS } from "../peers.js";
import { atLeast } from "../targets.js";

type More = Partial<Case<Numbers>>;

const NAIVE = `${LOOP}, inexact`;
const FSUM: Record<string, Entry<Numbers>> = { "d3.fsum": (values) => d3.fsum(values) };

function inexact(...names: string[]): Record<string, Entry<Numbers>> {
  return Object.fromEntries(
    names.map((name) => [`${name}, inexact`, { run: INEXACT_SUMS[name], check: isRoughSum }]),
  );
}

function sumOf(name: string, input: () => Numbers, more?: More): Case {
  return defineCase<Numbers>({
    name,
    input,
    ours: (values) => sum(values),
    baselines: { [NAIVE]: { run: loopSum, check: isRoughSum } },
    libraries: { ...FSUM, ...inexact(...Object.keys(INEXACT_SUMS)) },
    check: isExactSum,
    ...more,
  });
}

function typed(name: string, input: () => Numbers, more?: More): Case {
  return sumOf(name, input, { numpy: { expression: "x.sum()", check: isRoughSum }, ...more });
}

function loopSkipping(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) total += values[i];
  return total;
}

const present = (values: Numbers): number[] => [...values].filter(Number.isFinite);
const isRoughlySkipping = (answer: unknown, values: Numbers): void =>
  isRoughSum(answer, present(values));

export const cases: Case[] = [
  typed("Float64Array, 1,000 items", () => floats(SMALL)),
  typed("Float64Array, 2^20 items", () => floats(SIZE), {
    headline: "exact sum, Float64Array",
    targets: [
      { times: 1, peer: NAIVE },
      { times: 10, peer: "d3.fsum" },
    ],
  }),
  sumOf("Float64Array, 2^20 items, 1% missing", () => withGaps(floats(SIZE), NaN), {
    ours: (values) => sum(values, { missing: "skip" }),
    baselines: { [NAIVE]: { run: loopSkipping, check: isRoughlySkipping } },
    libraries: {
      ...FSUM,
      "d3.sum, inexact": { run: INEXACT_SUMS["d3.sum"], check: isRoughlySkipping },
    },
    numpy: { expression: "np.nansum(x)", check: isRoughlySkipping },
    check: (answer, values) => isExactSum(answer, present(values)),
  }),
  sumOf("number[], 2^20 items", () => doubles(SIZE), {
    headline: "exact sum, number[]",
    ...atLeast(0.7, NAIVE),
  }),
  sumOf("number[], 2^20 items, after mixed use", () => doubles(SIZE), { mixedUse }),
];
