// The inputs that are the worst for top-k and for an exact sum.
import { strictEqual } from "node:assert";
import * as d3 from "d3-array";
import { nlargest, sum } from "shortfold";
import { exactSum } from "../../test/support/exact.js";
import { isTallest, isTop } from "../checks.js";
import { BEST_LIBRARY, type Case, type Check, defineCase } from "../harness/case.js";
import { floats, ORDERS, SIZE, toList, toPeople } from "../inputs.js";
import { heap } from "../peers.js";
import { atLeast } from "../targets.js";

const K = 100;
const ON_RANDOM = "ours on random data";

/** An order of the items is a cliff if it takes more than four times as long as a random one. */
const NO_CLIFF = 0.25;

interface Top<Input> {
  build(values: Float64Array): Input;
  ours(input: Input): unknown;
  mnemonist(input: Input): unknown;
  check: Check<Input>;
  /** How many times as fast as the library we are to be on ascending items. */
  whenAscending?: number;
}

function tops<Input>(kind: string, top: Top<Input>): Case[] {
  const { build, ours, mnemonist, check, whenAscending } = top;
  const shuffled = (): Input => build(floats(SIZE));
  return (["ascending", "descending", "all tied"] as const).map((order) =>
    defineCase<Input>({
      name: `the top ${K}, ${kind}, 2^20 ${order}`,
      input: () => build(ORDERS[order](SIZE)),
      ours,
      baselines: {
        [ON_RANDOM]: { setUp: shuffled, run: ours, check: (answer) => check(answer, shuffled()) },
      },
      libraries: { mnemonist },
      check,
      targets: [
        { times: NO_CLIFF, peer: ON_RANDOM },
        ...(order === "ascending" && whenAscending
          ? [{ times: whenAscending, peer: BEST_LIBRARY }]
          : []),
      ],
    }),
  );
}

const ofNumbers: Omit<Top<Iterable<number>>, "build"> = {
  ours: (values) => nlargest(K, values),
  mnemonist: (values) => heap.nlargest(K, values),
  check: (answer, values) => isTop(K, answer, values),
};

const KINDS: Record<string, (values: Float64Array) => Iterable<number>> = {
  Float64Array: (values) => values,
  "number[]": toList,
};

/** The second half undoes the first, but for a crumb far below any rounding error. */
function cancelling(values: Float64Array): Float64Array {
  const half = values.length / 2;
  for (let i = 0; i < half; i++) values[half + i] = -values[i];
  values[0] = 1e-200;
  values[half] = 0;
  return values;
}

/** The last item puts the exact sum halfway between two doubles. */
function onATie(values: Float64Array): Float64Array {
  const rest = values.subarray(0, -1);
  const rounded = exactSum(rest);
  const halfStep = 2 ** (Math.floor(Math.log2(Math.abs(rounded))) - 53);
  values[rest.length] = exactSum([rounded, halfStep, ...rest.map((value) => -value)]);
  return values;
}

/** Seven magnitudes from 1e-300 to 1e300. With many more, `d3.fsum` overruns its 32 partial sums. */
function spanning(values: Float64Array): Float64Array {
  return values.map((value, i) => value * 10 ** (100 * (i % 7) - 303));
}

const HARD_SUMS: Record<string, (values: Float64Array) => Float64Array> = {
  cancel: cancelling,
  "sit on a rounding tie": onATie,
  "span 600 orders of magnitude": spanning,
  "span and cancel": (values) => cancelling(spanning(values)),
};

function hardSums(kind: string): Case[] {
  return Object.entries(HARD_SUMS).map(([trouble, harden]) =>
    defineCase<Iterable<number>>({
      name: `sum, ${kind}, 2^20 that ${trouble}`,
      input: () => KINDS[kind](harden(floats(SIZE))),
      ours: (values) => sum(values),
      libraries: { "d3.fsum": (values) => d3.fsum(values) },
      check: (answer, values) => strictEqual(answer, exactSum(values)),
      ...atLeast(1, "d3.fsum"),
    }),
  );
}

export const cases: Case[] = [
  ...Object.entries(KINDS).flatMap(([kind, build]) => tops(kind, { ...ofNumbers, build })),
  ...tops("objects by key", {
    build: toPeople,
    ours: (people) => nlargest(K, people, { key: (person) => person.height }),
    mnemonist: (people) => heap.nlargest((a, b) => a.height - b.height, K, people),
    check: (answer, people) => isTallest(K, answer, people),
    whenAscending: 1,
  }),
  ...Object.keys(KINDS).flatMap(hardSums),
];
