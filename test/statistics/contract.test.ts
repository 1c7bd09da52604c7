import Decimal from "decimal.js";
import fc from "fast-check";
import * as shortfold from "shortfold";
import * as waiting from "shortfold/async";
import { describe, expect, test, vi } from "vitest";
import { expectError, from } from "../support/calls.ts";
import { reference } from "../support/reference.ts";
import { positionOf } from "../support/statistics.ts";

const { count, DECLINE, EmptyError, explain, mean, median, mode, parseNumber } = shortfold;
const { protocol, quantile, stdev, sum, UnboundedError, variance } = shortfold;

const NUMERIC = {
  mean,
  variance,
  stdev,
  median,
  quantile: (xs, options) => quantile(xs, 0.3, options),
};
const NEEDY = Object.entries({ ...NUMERIC, mode });
const skip = { missing: "skip" };
const long = (...items) => [...Array(1500).fill(1), ...items];
const sources = (items) => [items, items.values(), long(...items)];

test("what other libraries get wrong", () => {
  expect([mean([0.1, 0.1, 0.1]), mean([1e308, 1e308]), mean([2, null, 4], skip)]).toEqual([
    0.1, 1e308, 3,
  ]);
  expect([variance([0.1, 0.1, 0.1]), variance([1e200, -1e200])]).toEqual([0, Infinity]);
  expect(stdev([1e200, -1e200], { population: true })).toBe(1e200);
  expect([median([1e308, 1.7e308]), median([-1.7e308, 1.7e308])]).toEqual([1.35e308, 0]);
  expect([median([1n, 2n, 3n, 4n]), count([4, null, NaN, 0])]).toEqual([2.5, 2]);
  expect(
    quantile(
      Array.from({ length: 101 }, (_, i) => i),
      0.07,
    ),
  ).toBe(7);
});

describe.each(NEEDY)("%s", (name, reduce) => {
  test("is NaN wherever a NaN stands, unless that is skipped or an error", () => {
    for (const at of [0, 1, 2]) {
      const items = [1, 1].toSpliced(at, 0, NaN);
      for (const source of [...sources(items), Float64Array.from(long(...items))])
        expect(reduce(source)).toBe(NaN);
      expect(reduce(items, skip)).toBe(reduce([1, 1]));
      expectError(() => reduce(items, { missing: "throw" }), TypeError, from(name), `item ${at}`);
    }
  });

  test("finds a lone NaN among many items, tied or not", () => {
    for (const make of [(_, i) => i, () => 1]) {
      for (const at of [7, 5002])
        expect(reduce(Float64Array.from({ length: 5003 }, make).with(at, NaN))).toBe(NaN);
    }
  });

  test("refuses null, also after a NaN", () => {
    for (const source of sources([NaN, null]))
      expectError(() => reduce(source), TypeError, from(name), "skip");
  });

  test("of nothing is an EmptyError, or the default", () => {
    expectError(() => reduce([]), EmptyError, from(name));
    for (const source of [[null], [{}].values(), new Float64Array(99).fill(NaN)]) {
      const of = Array.isArray(source) || ArrayBuffer.isView(source) ? undefined : "absent";
      expect(reduce(source, { of, ...skip, default: "none" })).toBe("none");
    }
  });

  test("takes a bare function, and calls it once an item", () => {
    const of = vi.fn((row) => row.n);
    const rows = [{ n: 1e30 }, { n: 0.1 }, { n: 1e-30 }, { n: true }];
    expect(reduce(rows, of)).toBe(reduce([1e30, 0.1, 1e-30, 1]));
    expect(of.mock.calls).toEqual(rows.map((row) => [row]));
  });

  test("reads a property once a row, wherever a lane stops", () => {
    for (const odd of [2, 1e-40, true, null]) {
      const values = [1e30, 0.1, odd, 7];
      const get = vi.fn((value) => value);
      const rows = values.map((value) => Object.defineProperty({}, "n", { get: () => get(value) }));
      const options = odd === null ? { of: "n", ...skip } : { of: "n" };
      expect(reduce(rows, options)).toBe(reduce(values.values(), skip));
      expect(get.mock.calls.flat()).toEqual(values);
    }
    expectError(() => reduce([{ n: 1 }, null], { of: "n" }), TypeError, "item 1");
    expectError(() => reduce([], { of: "n" }), EmptyError);
  });

  test("asks an array of rows that has a hook", () => {
    const hook = name === "quantile" ? () => [5] : () => 5;
    const rows = Object.assign([{ n: 1 }], { [protocol[name]]: hook, [protocol.accepts]: ["of"] });
    expect([reduce(rows, { of: "n" }), reduce(rows, (row) => row.n)]).toEqual([5, 5]);
  });

  test("sees the rows that its callback adds", () => {
    for (const asOptions of [(of) => of, (of) => ({ of })]) {
      const rows = [{ n: 0 }];
      const of = ({ n }) => {
        if (n < 1100) rows.push({ n: n + 1 });
        return n;
      };
      expect(reduce(rows, asOptions(of))).toBe(reduce(rows.map(({ n }) => n)));
    }
  });

  test.each([{ initial: 0 }, { last: true }, { missing: "last" }, { colour: 1 }])(
    "refuses %j",
    (options) => {
      expectError(() => reduce([], options), TypeError, from(name), Object.keys(options)[0]);
    },
  );
});

describe.each(Object.entries(NUMERIC))("%s", (name, reduce) => {
  test("refuses text, objects and mixed kinds, with cures that work", () => {
    expectError(() => reduce([1, "2"]), TypeError, from(name), "item 1", "{ of: parseNumber }");
    expect(reduce([1, "2"], { of: parseNumber })).toBe(reduce([1, 2]));
    for (const items of [[1, 2n], [2n, NaN], long(2n)])
      expectError(() => reduce(items), TypeError, "BigInt");
    expect(reduce([1, 2n], { of: BigInt })).toBe(reduce([1, 2]));
    for (const item of [new Date(5), new Date(NaN), new Decimal(1)])
      expectError(() => reduce([item]), TypeError, "{ of }");
    expect(
      reduce([new Date(1), null, new Date(2)], { of: (date) => date?.getTime(), ...skip }),
    ).toBe(reduce([1, 2]));
  });

  test("gives +0, and leaves its source as it was", () => {
    for (const source of sources([-0, -0]).slice(0, 2)) expect(reduce(source)).toBe(0);
    for (const source of [long(3, 0, 2), Float64Array.from(long(3, 0, 2))]) {
      reduce(source);
      expect([...source]).toEqual(long(3, 0, 2));
    }
  });
});

test("a source that says that it is endless is refused at once", async () => {
  const endless = {
    [protocol.len]: () => Infinity,
    [Symbol.iterator]: () => expect.fail("it is read"),
  };
  for (const [, reduce] of [...NEEDY, ["count", count]])
    expectError(() => reduce(endless), UnboundedError);
  await expect(waiting.mean(endless)).rejects.toThrow(UnboundedError);
});

test("one item is no sample, but a population", () => {
  expect([variance([3]), stdev([3n]), variance([3], { population: true })]).toEqual([NaN, NaN, 0]);
  expectError(() => stdev([], { population: 1 }), TypeError, '"population" must be a boolean');
  expectError(() => mean([1], { population: true }), TypeError, 'unknown option "population"');
});

describe("quantile", () => {
  test("gives a list for a list, with default in each place", () => {
    expect(quantile([4, 1, 3, 2], Float64Array.of(1, 0, 0.5, 0.5))).toEqual([4, 1, 2.5, 2.5]);
    expect([quantile([1], []), quantile([NaN], [0, 1])]).toEqual([[], [NaN, NaN]]);
    expect(quantile([], [0, 1], { default: null })).toEqual([null, null]);
    expectError(() => quantile([], [0, 1]), EmptyError);
  });

  test("refuses a p that is no fraction", () => {
    expectError(() => quantile([], 50), RangeError, "pass 0.5");
    expectError(() => quantile([], [0, 99.9]), RangeError, /pass 0.999$/);
    for (const p of [-0.1, 101, NaN]) expectError(() => quantile([], p), RangeError, /1, not \S+$/);
    for (const p of [undefined, "0.5", [null], {}])
      expectError(() => quantile([], p), TypeError, "p must be");
  });

  test("says which comes first, where p and the source are swapped", () => {
    expectError(() => quantile(0.5, [1, 2]), TypeError, "quantile(source, 0.9)");
  });

  test("refuses at once to hold too many items", () => {
    const huge = {
      [protocol.len]: () => 1e8 + 1,
      [Symbol.iterator]: () => expect.fail("it is read"),
    };
    for (const source of [new Array(1e8 + 1), huge])
      expectError(() => median(source), RangeError, "100 million");
  });

  test("with a method gives the item of sorted, of any kind", () => {
    const keys = [
      [0, -0, 1, 2],
      [0, 1, true, 2n],
      ["b", "a", ""],
      [new Date(0), new Date(0), new Date(5)],
    ];
    const lists = fc.oneof(
      ...keys.map((list) =>
        fc.array(fc.constantFrom(...list), { minLength: 1, maxLength: 90, size: "max" }),
      ),
    );
    const ways = fc.constantFrom(
      {},
      { key: (x) => [x] },
      { key: [{ key: (x) => x, reverse: true }] },
      { compare: () => 0 },
    );
    fc.assert(
      fc.property(lists, fc.constantFrom(0, 0.3, 0.5, 1), ways, (items, p, options) => {
        const [top, bottom] = positionOf(p, items.length);
        const ordered = reference.sorted(items, options);
        for (const [method, index] of [
          ["lower", top / bottom],
          ["higher", (top + bottom - 1n) / bottom],
        ]) {
          for (const source of [items, items.values()])
            expect(quantile(source, p, { ...options, method })).toBe(ordered[index]);
        }
      }),
    );
  });

  test("with a method lets the first NaN win", () => {
    const rows = [{ age: 1 }, { age: NaN }, { age: NaN }];
    expect(median(rows, { key: "age", method: "higher" })).toBe(rows[1]);
    expect(median(rows, { key: "age", method: "higher", ...skip })).toBe(rows[0]);
  });

  test("without one takes neither key nor compare, and points to it for dates", () => {
    for (const options of [{ key: "a" }, { key: ["a"] }, { compare: () => 0, method: "linear" }]) {
      expectError(() => median([], options), TypeError, 'method: "lower"');
    }
    expectError(() => median([new Date(0)]), TypeError, 'method: "lower"');
    expectError(() => median([], { method: "nearest" }), TypeError, '"method" must be');
  });
});

test("count takes any value, and only of", () => {
  expect(count(["", false, new Date(NaN), new Decimal(NaN), {}, undefined])).toBe(3);
  expect([
    count([]),
    count(long(null, NaN, "a")),
    count([{ a: 1 }, null, {}], { of: "a" }),
  ]).toEqual([0, 1501, 1]);
  expectError(() => count([1], skip), TypeError, "missing");
  expectError(() => count([{ A: 1 }], { of: "a" }), TypeError, '"A"');
  expectError(() => count([1], (x) => x > 1), TypeError, "sum(xs, test)");
  expect(sum([1, 2], (x) => x > 1)).toBe(1);
});

test("mode gives the first of the most frequent values", () => {
  expect([mode(["b", "a", "a", "b"]), mode([1, "1", true, "1"]), mode([-0, 1, 0, 1])]).toEqual([
    "b",
    "1",
    -0,
  ]);
  for (const make of [(n) => new Date(n), (n) => [n, [null]], (n) => new Decimal(n)]) {
    const items = [1, 2, 3, 3, 2].map(make);
    expect(mode(items)).toBe(items[1]);
  }
  const [lone, shared] = [{}, {}];
  expect(mode([lone, {}, shared, shared])).toBe(shared);
});

describe("hooks", () => {
  test("quantile always gets and returns a list, and median asks it", async () => {
    const hook = vi.fn((ps) => ps.map((p) => p * 10));
    const source = { [protocol.quantile]: hook };
    expect([quantile(source, 0.1), quantile(source, [0, 1]), median(source)]).toEqual([
      1,
      [0, 10],
      5,
    ]);
    expect(hook.mock.calls).toEqual([
      [[0.1], {}],
      [[0, 1], {}],
      [[0.5], {}],
    ]);
    expect(await waiting.median({ [protocol.quantile]: async (ps) => ps })).toBe(0.5);
    expect(median({ ...source, [protocol.median]: () => 7 })).toBe(7);
    expect(median(Object.assign([1], source))).toBe(5);
  });

  test("may say that they are empty, decline, or apply default", () => {
    const answering = (answer, ...accepts) =>
      Object.assign([3], { [protocol.quantile]: () => answer, [protocol.accepts]: accepts });
    expect(quantile(answering(undefined), [0, 1], { default: 9 })).toEqual([9, 9]);
    expect(quantile(answering(9, "default"), [0, 1], { default: 9 })).toEqual([9, 9]);
    expect(median(answering(DECLINE))).toBe(3);
    for (const answer of [5, [1, 2]])
      expectError(() => median(answering(answer)), TypeError, "for each p");
    expect(count({ [protocol.count]: () => undefined })).toBe(0);
  });

  test("get population, method and missing only if they accept them", () => {
    const source = (name, accepts) =>
      Object.assign([1, 3], { [protocol[name]]: () => [0], [protocol.accepts]: accepts });
    for (const [name, options] of [
      ["variance", { population: true }],
      ["median", { method: "lower" }],
      ["mean", skip],
    ]) {
      expect(explain(name, source(name, []), options).route).toBe("scan");
      expect(explain(name, source(name, Object.keys(options)), options).route).toBe("hook");
    }
    expect(explain("stdev", new Float64Array(999)).route).toBe("vector");
    const arrays = [new Float32Array(9999), new Float32Array(99), new BigInt64Array(9999)];
    const routes = arrays.map((array) => explain("median", array).route);
    expect(routes).toEqual(["vector", "scan", "scan"]);
  });
});
