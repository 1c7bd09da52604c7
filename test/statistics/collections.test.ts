import * as arrow from "apache-arrow";
import fc from "fast-check";
import * as shortfold from "shortfold";
import { arrowTable, arrowVector } from "shortfold/adapters";
import * as waiting from "shortfold/async";
import { tensor } from "shortfold/tensor";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test, vi } from "vitest";
import { loose } from "../sequences/support.ts";
import { expectError } from "../support/calls.ts";
import { exactMean, exactQuantile, exactStdev, exactVariance } from "../support/statistics.ts";
import { lanesOf, ndarrays, outcome } from "../tensor/support.ts";
import { pick, randomFrom, SHAPES, sample } from "./data.ts";

const { count, countFrom, cycle, EmptyError, explain, mean, median, mode, protocol } = shortfold;
const { quantile, range, register, repeat, SortedList, stdev, UnboundedError, variance } =
  shortfold;

register(arrow.Vector, arrowVector);
register(arrow.Table, arrowTable);

const NAMES = ["mean", "variance", "stdev", "median", "quantile", "count", "mode"];
const PS = [0, 0.07, 1 / 3, 0.999, 1];
const skip = { missing: "skip" };

const argumentsOf = (name, source, options) =>
  name === "quantile" ? [source, 0.3, options] : [source, options];
const call = (name, source, options?) => loose[name](...argumentsOf(name, source, options));
const scanned = (source, options?) =>
  NAMES.filter((name) => explain(name, ...argumentsOf(name, source, options)).route !== "hook");

function expectExact(source, terms, options = {}) {
  expect([
    mean(source, options),
    variance(source, options),
    stdev(source, { ...options, population: true }),
    median(source, options),
    quantile(source, PS, options),
    count(source, { of: options.of }),
  ]).toEqual([
    exactMean(terms),
    exactVariance(terms),
    exactStdev(terms, true),
    exactQuantile(terms, 0.5),
    PS.map((p) => exactQuantile(terms, p)),
    terms.length,
  ]);
}

describe("a range", () => {
  test("is exact, with any step and at any distance from zero", () => {
    const ranges = [
      range(1),
      range(100, -7, -3),
      range(2 ** 53 - 40, 2 ** 53, 3).toReversed(),
      range(-(2 ** 53), 2 ** 53, 2 ** 49 + 1).slice(3, -2),
      range(10n ** 40n, -(10n ** 39n), -(7n ** 45n)),
      range(2n ** 1100n, 2n ** 1100n + 9n),
      range(-1, 5, 0.125),
      range(0, 2, 0.1),
      range(0, 9 * 5e-324, 5e-324),
      range(2 ** 52, 2 ** 52 + 4, 0.25),
    ];
    for (const source of ranges) {
      expectExact(source, [...source]);
      checkLaws(source, skip, { default: "none" }, { key: (x) => -x });
    }
    checkLaws(range(0), { default: "none" });
  });

  test("of integers needs no scan, whatever its length", () => {
    expect([scanned(range(1e15)), scanned(range(0, 1, 0.1))]).toEqual([
      [],
      ["mean", "variance", "stdev", "mode"],
    ]);
    const long = range(1e15 + 1);
    expect([mean(long, skip), median(long, { method: "higher" }), count(long)]).toEqual([
      5e14,
      5e14,
      1e15 + 1,
    ]);
    expect([quantile(long, 0.07), mode(long.toReversed())]).toEqual([7e13, 1e15]);
    expect(variance(range(6e9 + 1), { population: true })).toBe(3000000001e9);
    const huge = range(10n ** 400n + 1n);
    expect(quantile(huge, 0.25, { method: "lower" })).toBe(25n * 10n ** 398n);
    expect(quantile(huge, 1 / 3)).toBe(Infinity);
    expectError(() => count(huge), RangeError, "past 2^53");
  });
});

describe("repeat", () => {
  test("keeps the law for any item", () => {
    const items = [0.1, -0, 1e308, Infinity, NaN, true, 2n ** 70n, "a", null, undefined, { n: 3 }];
    for (const item of items) {
      for (const times of [0, 1, 2, 5]) {
        checkLaws(repeat(item, times), skip, { default: 1 }, { of: "n" }, { compare: () => 0 });
      }
    }
  });

  test("answers at once, also without end", async () => {
    for (const times of [1e15, undefined]) {
      const answers = NAMES.map((name) => call(name, repeat(0.1, times)));
      expect(answers).toEqual([0.1, 0, 0, 0.1, 0.1, times ?? Infinity, 0.1]);
    }
    expect(await waiting.quantile(repeat(2), [0, 1], async (x) => x + 1)).toEqual([3, 3]);
    expectError(() => quantile(repeat(null), [], skip), EmptyError);
  });
});

test("other endless sequences have only a count", () => {
  for (const source of [cycle([1, null]), countFrom(), shortfold.geometric(1, 0.5)]) {
    expect(count(source)).toBe(Infinity);
    for (const name of NAMES.filter((name) => name !== "count"))
      expectError(() => call(name, source), UnboundedError);
  }
  expect([count(cycle([null, NaN])), mean(cycle([]), { default: 7 })]).toEqual([0, 7]);
});

test("a collection takes population and method only where an array does", () => {
  for (const source of [range(3), repeat(1, 3), new SortedList([1]), tensor([1, 2])]) {
    for (const name of ["max", "argmin", "mean", "variance"])
      expectError(() => call(name, source, { method: "lower" }), TypeError, "unknown option");
    expectError(() => median(source, { population: true }), TypeError, "unknown option");
  }
});

describe("a SortedList", () => {
  test("keeps the law as items come and go", () => {
    const items = fc.constantFrom(0, -0, 0.1, 7, Infinity, true, 3n, -(2n ** 60n));
    fc.assert(
      fc.property(fc.array(items, { maxLength: 5 }), fc.array(items), (added, deleted) => {
        const list = new SortedList(added);
        for (const item of deleted) list.delete(item);
        checkLaws(list, skip);
        const kinds = new Set([...list].map((item) => typeof item === "bigint"));
        if (kinds.size === 1) expectExact(list, [...list]);
        if (kinds.size < 2) expect(explain("median", list).route).toBe("hook");
      }),
      { numRuns: 40 },
    );
    for (const order of [{}, { key: "length" }, { key: ["length", 0] }, { compare: () => 0 }])
      checkLaws(new SortedList(["pear", "fig", "plum", "kiwi"], order), order);
  });

  test("finds a quantile without a scan or a comparison", () => {
    const compare = vi.fn((a, b) => a - b);
    const [ordered, plain] = [
      new SortedList(range(5001), { compare }),
      new SortedList(range(5000)),
    ];
    const iterate = vi.spyOn(SortedList.prototype, Symbol.iterator);
    compare.mockClear();
    expect(quantile(ordered, [0.07, 1], { compare, method: "lower" })).toEqual([350, 5000]);
    expect(median(plain, skip)).toBe(2499.5);
    expect([compare.mock.calls, iterate.mock.calls]).toEqual([[], []]);
    iterate.mockRestore();
  });
});

/** The squares of ±(2^27 - 1) have 54 bits, so no estimate settles their mean. */
const HALFWAY = Float64Array.from({ length: 9000 }, (_, i) => (i % 2 ? 1 : -1) * (2 ** 27 - 1));

describe("a tensor", () => {
  test("reduces each lane as a list", () => {
    const sets = fc.constantFrom({}, { ...skip, default: -7 }, skip, { missing: "throw" });
    const OWN = { stdev: { population: true }, median: { method: "higher" } };
    const arrays = ndarrays.filter(({ shape }) => shape.length > 0);
    fc.assert(
      fc.property(arrays, sets, fc.nat(), (array, set, which) => {
        const axis = which % array.shape.length;
        const lanes = lanesOf(array, axis);
        for (const name of NAMES.slice(0, -1)) {
          const options = name === "count" ? {} : { ...set, ...OWN[name] };
          expect([
            name,
            outcome(() => [...call(name, tensor(array), { ...options, axis })]),
          ]).toEqual([
            name,
            outcome(() => lanes.map((lane) => call(name, lane.values(), options))),
          ]);
        }
      }),
      { numRuns: 30 },
    );
  });

  test.each(Object.entries(SHAPES))("is exact for numbers that are %s", (_, shape) => {
    const random = randomFrom(7);
    const length = pick(random, [5, 70, 600]);
    const items = sample(random, shape, 2 * length);
    const grid = tensor(Float64Array.from(items), [length, 2]);
    expectExact(grid, items);
    const lanes = [0, 1].map((column) => items.filter((_, i) => i % 2 === column));
    expect([mean, variance, median].map((reduce) => [...reduce(grid, { axis: 0 })])).toEqual([
      lanes.map(exactMean),
      lanes.map((lane) => exactVariance(lane)),
      lanes.map((lane) => exactQuantile(lane, 0.5)),
    ]);
  });

  test("reads a lane again where the kernel leaves its variance open", () => {
    const grid = tensor(Float64Array.from([...HALFWAY, ...HALFWAY.map(Math.sign)]), [2, 9000]);
    expect([...variance(grid, { axis: 1, population: true })]).toEqual([(2 ** 27 - 1) ** 2, 1]);
  });

  test("of booleans gives those where an item is asked for", () => {
    const mask = shortfold.any(tensor([[[1], [0], [1]]]), { axis: 2 });
    expect([mode(mask), ...median(mask, { axis: 1 })]).toEqual([true, 1]);
    expect([...quantile(mask, 0, { axis: 1, method: "lower" })]).toEqual([false]);
  });

  test("takes one p and no mode along an axis", () => {
    const grid = tensor([[1, 2]]);
    expectError(() => quantile(grid, [0, 1], { axis: 0 }), TypeError, "one p");
    expectError(() => mode(grid, { axis: 0 }), TypeError, "only whole");
    expectError(() => quantile(tensor([]), []), EmptyError);
    const vast = tensor({ data: [1], shape: [1, 2e8], stride: [0, 0], offset: 0 });
    expectError(() => median(vast, { axis: 1 }), RangeError, "the result would hold");
  });
});

describe("Arrow", () => {
  test.each(Object.entries(SHAPES))("is exact for numbers that are %s", (_, shape) => {
    const random = randomFrom(11);
    const lists = [sample(random, shape, 500), [null, ...sample(random, shape, 90), null]];
    const chunks = lists.map((list) => arrow.vectorFromArray(list, new arrow.Float64()).data[0]);
    const vector = new arrow.Vector(chunks);
    const terms = lists.flat().filter((item) => item !== null);
    expectExact(vector, terms, skip);
    expectExact(new arrow.Table({ v: vector }), terms, { ...skip, of: "v" });
  });

  test("hands a column to the kernels, and reads no item", () => {
    const table = arrow.tableFromArrays({ v: HALFWAY });
    const vector = table.getChild("v");
    expect([scanned(vector), scanned(table, { of: "v" })]).toEqual([[], []]);
    const iterate = vi.spyOn(arrow.Vector.prototype, Symbol.iterator);
    expectExact(vector, [...HALFWAY]);
    expect(iterate).not.toHaveBeenCalled();
    iterate.mockRestore();
    expect([arrowVector.accepts, arrowTable.accepts]).toEqual([
      ["last", "missing"],
      ["of", "key", "last", "missing"],
    ]);
  });
});

describe("checkLaws catches", () => {
  const collection = (name, hook, ...accepts) => ({
    [Symbol.iterator]: () => [1, 2, 2, 9].values(),
    [protocol[name]]: hook,
    [protocol.accepts]: accepts,
  });

  test.each(NAMES)("a wrong %s", (name) => {
    const hook = name === "quantile" ? (ps) => ps.map(() => 5) : () => 5;
    expect(() => checkLaws(collection(name, hook))).toThrow(`checkLaws: ${name}(collection, `);
  });

  test("quantiles in the wrong order, and names p", () => {
    const hook = (ps) => quantile([1, 2, 2, 9], ps.toSorted());
    expect(() => checkLaws(collection("quantile", hook))).toThrow("(collection, [0.5, 1, 0.07,");
  });

  test("a method or population that is accepted and ignored", () => {
    const hook = (ps) => quantile([1, 2, 2, 9], ps);
    checkLaws(collection("quantile", hook));
    expect(() => checkLaws(collection("quantile", hook, "method"))).toThrow('method: "lower"');
    const sample = () => variance([1, 2, 2, 9]);
    expect(() => checkLaws(collection("variance", sample, "population"))).toThrow("population");
  });
});
