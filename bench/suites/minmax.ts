import * as d3 from "d3-array";
import { minmax } from "shortfold";
import * as statistics from "simple-statistics";
import { isMinmax } from "../checks.js";
import { type Case, defineCase } from "../harness/case.js";
import { doubles, floats, type Numbers, SIZE } from "../inputs.js";
import { LOOP } from "../loops.js";
import { atLeast } from "../targets.js";

function loopMinmax(values: Numbers): number[] {
  let least = values[0];
  let greatest = values[0];
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

function minmaxOf(name: string, input: () => Numbers, more?: Partial<Case<Numbers>>): Case {
  return defineCase<Numbers>({
    name,
    input,
    ours: (values) => minmax(values),
    baselines: { [LOOP]: loopMinmax },
    libraries: {
      "d3.extent": (values) => d3.extent(values),
      "simple-statistics": (values) => statistics.extent(values as number[]),
    },
    check: isMinmax,
    ...more,
  });
}

export const cases: Case[] = [
  minmaxOf("Float64Array, 2^20 items", () => floats(SIZE), {
    numpy: { expression: "x.min(), x.max()" },
    ...atLeast(2.5, LOOP),
  }),
  minmaxOf("number[], 2^20 items", () => doubles(SIZE)),
];
