// Ten times the items take about ten times as long. One call stands beside ten calls on a tenth
// each, which read as much memory, so that the size of a cache does not decide.
import { max, nlargest, sum } from "shortfold";
import { isExactSum, isMax, isTallest, isTop } from "../checks.js";
import { type Case, type Check, defineCase, defineContender } from "../harness/case.js";
import { doubles, floats, ORDERS, type Person, toPeople } from "../inputs.js";
import { atLeast, SAME_COST } from "../targets.js";

const TENTHS = "ten calls on a tenth each";
const K = 100;

interface List<Self> {
  length: number;
  slice(start: number, end: number): Self;
}

function tenths<Input extends List<Input>>(whole: Input): Input[] {
  const length = whole.length / 10;
  return Array.from({ length: 10 }, (_, i) => whole.slice(i * length, (i + 1) * length));
}

function linear<Input extends List<Input>>(
  name: string,
  input: () => Input,
  ours: (input: Input) => unknown,
  check: Check<Input>,
): Case {
  return defineCase<Input>({
    name,
    input,
    sharesInput: true,
    ours,
    baselines: {
      [TENTHS]: defineContender({
        setUp: (whole: Input) => tenths(whole),
        run: (parts) => parts.map((part) => ours(part)),
        check(answers, whole) {
          for (const [i, part] of tenths(whole).entries()) check((answers as unknown[])[i], part);
        },
      }),
    },
    check,
    ...atLeast(SAME_COST, TENTHS),
  });
}

export const cases: Case[] = [
  linear<Float64Array>("max, Float64Array, 10^7 items", () => floats(1e7), max, isMax),
  linear<Float64Array>("sum, Float64Array, 10^7 items", () => floats(1e7), sum, isExactSum),
  linear<number[]>("max, number[], 10^6 items", () => doubles(1e6), max, isMax),
  linear<number[]>("sum, number[], 10^6 items", () => doubles(1e6), sum, isExactSum),
  linear<number[]>(
    `the top ${K}, number[], 10^6 items`,
    () => doubles(1e6),
    (values) => nlargest(K, values),
    (answer, values) => isTop(K, answer, values),
  ),
  linear<Person[]>(
    "max by key, 10^6 items",
    () => toPeople(floats(1e6)),
    (people) => max(people, { key: "height" }),
    (answer, people) => isTallest(1, [answer], people),
  ),
  linear<Person[]>(
    `the top ${K} by key, 10^6 ascending`,
    () => toPeople(ORDERS.ascending(1e6)),
    (people) => nlargest(K, people, { key: "height" }),
    (answer, people) => isTallest(K, answer, people),
  ),
];
