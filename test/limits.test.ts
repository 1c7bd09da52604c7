import { describe, expect, test } from "vitest";
import { refusalOf } from "./support/capped.ts";

const refusal = (expression: string) => refusalOf(expression, 64, 30);

const CYCLE = "((a = []) => (a.push(a, a), a))()";
const nested = (depth: number) => `Array(${depth}).fill(0).reduce((inner) => [inner], 1)`;

describe("in a small heap", () => {
  test.each([
    `compare(${nested(101)}, ${nested(101)})`,
    `max([${nested(1e5)}, ${nested(1e5)}])`,
    `sorted([${CYCLE}, ${CYCLE}])`,
    `new SortedList([${CYCLE}, ${CYCLE}])`,
  ])("deep arrays are refused: %s", (expression) => {
    expect(refusal(expression)).toMatch(/^RangeError: \w+: .*more than 100 deep/);
  });

  test.each([
    "sorted(range(1e12))",
    "sorted(range(1e12), { key: (item) => -item })",
    "nlargest(1e8 + 1, spans([0, 1e12]), { of: String })",
    "later.sorted(range(1e12), { key: async (item) => item })",
    "sorted(new Array(1e8 + 1))",
    'sorted(new Uint8Array(1e8 + 1), { missing: "skip" })',
    "sorted({ [protocol.len]: () => 1e9, *[Symbol.iterator]() { for (;;) yield 1; } })",
    "cycle(new Uint8Array(1e8 + 1))",
    "new MinMaxHeap(range(1e12))",
    "sorted(tensor({ data: [1], shape: [1e5, 1e5], stride: [0, 0], offset: 0 }))",
    "tensor(Array(1e3).fill(Array(1e3).fill(Array(1e3).fill(1))))",
    'sorted(Buffer.alloc(1e8 + 1, "x").toString("latin1"))',
  ])("too many items are refused: %s", (expression) => {
    expect(refusal(expression)).toMatch(/^RangeError: \w+: .*more than 100 million items/);
  });

  test.each([
    "new SortedList(countFrom())",
    "new TrackedList(cycle([1]))",
    "sorted({ [protocol.len]: () => Infinity, *[Symbol.iterator]() { for (;;) yield 1; } })",
  ])("an endless source is refused: %s", (expression) => {
    expect(refusal(expression)).toMatch(/^UnboundedError: \w+: the source is endless/);
  });

  test.each(["tensor([1], Array(33).fill(1))", `tensor(${nested(1e5)})`, `tensor(${CYCLE})`])(
    "too many dimensions are refused: %s",
    (expression) => {
      expect(refusal(expression)).toMatch(/^RangeError: tensor: .*more than 32 dimensions/);
    },
  );
});
