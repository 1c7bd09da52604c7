import * as d3 from "d3-array";
import { max, median, nlargest, sum, variance } from "shortfold";
import { isClose, isExactSum, isMax, isTop } from "../checks.js";
import { type Case, type Check, defineCase } from "../harness/case.js";
import { doubles, random } from "../inputs.js";

type Source = Iterable<number>;

/** Room for a young generation of garbage, compiled code and the staging block. */
const CONSTANT = 2 * 2 ** 20;

/** Top-k holds up to 2k items. This is room for two, with keys and positions, in arrays that grow. */
const BYTES_A_PLACE = 512;

const sources = {
  Float64Array: (length: number): Source => new Float64Array(doubles(length)),
  "number[]": doubles,
  generator: (length: number): Source => ({ [Symbol.iterator]: () => random(length) }),
};

function peakOf(
  name: string,
  input: () => Source,
  ours: (source: Source) => unknown,
  check: Check<Source>,
  atMost: number,
): Case {
  return defineCase({ name, metric: "peak memory", input, ours, check, targets: [{ atMost }] });
}

/** The same bound holds at both sizes, where a copy would take 8 and 32 MiB. */
function scans(power: number): Case[] {
  return Object.entries(sources).flatMap(([kind, build]) => {
    const input = (): Source => build(2 ** power);
    const items = `2^${power} items, ${kind}`;
    return [
      peakOf(`max, ${items}`, input, (source) => max(source), isMax, CONSTANT),
      peakOf(`sum, ${items}`, input, (source) => sum(source), isExactSum, CONSTANT),
    ];
  });
}

function top(k: number, power: number): Case {
  return peakOf(
    `the top ${k}, 2^${power} items, generator`,
    () => sources.generator(2 ** power),
    (source) => nlargest(k, source),
    (answer, source) => isTop(k, answer, source),
    CONSTANT + k * BYTES_A_PLACE,
  );
}

export const cases: Case[] = [
  ...scans(20),
  ...scans(22),
  ...Object.entries(sources).map(([kind, build]) =>
    peakOf(
      `variance, 2^22 items, ${kind}`,
      () => build(2 ** 22),
      (source) => variance(source),
      (answer, source) => isClose(answer, d3.variance(source)),
      CONSTANT,
    ),
  ),
  peakOf(
    "median, 2^22 items, number[]",
    () => doubles(2 ** 22),
    (source) => median(source),
    (answer, source) => isClose(answer, d3.median(source)),
    CONSTANT + 8 * 2 ** 22,
  ),
  top(100, 20),
  top(100, 22),
  top(10_000, 20),
  top(10_000, 22),
];
