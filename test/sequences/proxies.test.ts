import { computed, reactive, readonly, ref } from "@vue/reactivity";
import {
  countFrom,
  cycle,
  divisors,
  geometric,
  interval,
  max,
  range,
  repeat,
  spans,
  sum,
} from "shortfold";
import { tensor } from "shortfold/tensor";
import { expect, test } from "vitest";
import { first, loose, outcome } from "./support.js";

/** Wraps every object that is read, as far as the language allows. */
function deep(target) {
  return new Proxy(target, {
    get(owner, name, receiver) {
      const value = Reflect.get(owner, name, receiver);
      const isFixed = Object.getOwnPropertyDescriptor(owner, name)?.configurable === false;
      return value && typeof value === "object" && !isFixed ? deep(value) : value;
    },
  });
}

const WRAPPERS = [
  (target) => new Proxy(target, {}),
  deep,
  reactive,
  readonly,
  (target) => ref({ target }).value.target,
];

const MADE = [
  range(1, 9, 2),
  range(5n).toReversed(),
  interval(1, 2),
  countFrom(),
  cycle([2, 1]),
  repeat(3, 4),
  geometric(1, 2, 5),
  geometric(1, 0.5),
  divisors(12),
  spans([1, 3], [5, 7]),
  tensor([
    [1, 5],
    [4, 2],
  ]),
];

function survey(source, wrap) {
  const names = "min max minmax argmin argmax sum product any all len sorted".split(" ");
  return [
    ...names.map((name) => outcome(() => loose[name](source))),
    outcome(() => loose.nsmallest(2, source)),
    `${source}`,
    [source.has?.(1), source.at?.(1), source.indexOf?.(3), `${source.slice?.(1).toReversed()}`],
    source.toArray?.(),
    source[Symbol.iterator] && first(wrap(source[Symbol.iterator]()), 3),
  ];
}

test.each(MADE.map((source) => [`${source}`, source]))("%s works through a Proxy", (_, source) => {
  for (const wrap of WRAPPERS) {
    expect(survey(wrap(source), wrap)).toEqual(survey(source, (target) => target));
  }
  expect(Reflect.ownKeys({ ...source })).toEqual("shape" in source ? ["shape"] : []);
});

test("sets of spans add through a Proxy", () => {
  expect(`${sum(deep([spans([1, 3]), spans([2, 5])]))}`).toBe("spans([1, 5])");
});

test("a computed follows the sequence in a ref", () => {
  const held = ref(range(4));
  const summary = computed(() => [max(held.value), sum(held.value)]);
  expect(summary.value).toEqual([3, 6]);
  held.value = range(1e15, 0, -1e14);
  expect(summary.value).toEqual([1e15, 55e14]);
  held.value = spans([1, 3], [5, 7]);
  expect(summary.value).toEqual([6, 14]);
});

test("a computed follows the reactive data under a tensor", () => {
  const data = reactive([1, 5, 4, 2]);
  const grid = reactive(tensor(data, [2, 2]));
  const totals = computed(() => sum(grid, { axis: 0 }).toArray());
  expect(totals.value).toEqual([5, 7]);
  data[3] = 10;
  expect(totals.value).toEqual([5, 15]);
});
