import * as d3 from "d3-array";
import { argmax } from "shortfold";
import { isMax } from "../checks.js";
import { type Case, defineCase } from "../harness/case.js";
import { doubles, floats, type Numbers, SIZE } from "../inputs.js";
import { LOOP } from "../loops.js";
import { atLeast } from "../targets.js";

function loopArgmax(values: Numbers): number {
  let position = 0;
  let greatest = values[0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] > greatest) {
      greatest = values[i];
      position = i;
    }
  }
  return position;
}

function argmaxOf(name: string, input: () => Numbers, more?: Partial<Case<Numbers>>): Case {
  return defineCase<Numbers>({
    name,
    input,
    ours: (values) => argmax(values),
    baselines: { [LOOP]: loopArgmax },
    libraries: { "d3.maxIndex": (values) => d3.maxIndex(values) },
    check: (answer, values) => isMax(values.at(answer as number), values),
    ...more,
  });
}

const numpy = { expression: "x.argmax()" };

export const cases: Case[] = [
  argmaxOf("Float64Array, 2^20 items", () => floats(SIZE), { numpy, ...atLeast(2, LOOP) }),
  argmaxOf("number[], 2^20 items", () => doubles(SIZE)),
];
