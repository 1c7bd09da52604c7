import fc from "fast-check";
import * as shortfold from "shortfold";
import * as later from "shortfold/async";
import { tensor } from "shortfold/tensor";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test, vi } from "vitest";
import { first, loose, outcome } from "./support.js";

const { countFrom, cycle, divisors, geometric, range, repeat, spans, UnboundedError } = shortfold;
const { any, explain, len, max, min, nlargest, nsmallest, product, sum } = loose;

describe("lists of keys and placed gaps", () => {
  const cell = fc.constantFrom(0, 1, 2, null, NaN);
  const rows = fc.array(fc.record({ a: cell, b: cell }), { minLength: 1, maxLength: 5 });
  const keys = fc.constantFrom<unknown>(
    "a",
    ["a", "b"],
    [{ key: "a", reverse: true }, (row) => row.b],
    [{ key: (row) => row.b, compare: (x, y) => (x || 0) - (y || 0) }, "a"],
  );
  const places = fc.constantFrom(undefined, "skip", "throw", "first", "last");

  test("a cycle ranks and chooses as many of its rounds do", () => {
    fc.assert(
      fc.property(rows, keys, places, (period, key, missing) => {
        const endless = cycle(period);
        const rounds = first(endless, 7 * period.length);
        for (const [name, ...lead] of [["nsmallest", 6], ["nlargest", 6], ["min"], ["argmax"]]) {
          const run = (source) => outcome(() => loose[name](...lead, source, { key, missing }));
          expect(run(endless)).toEqual(run(rounds));
        }
        checkLaws(repeat(period[0], 4), { key, missing });
      }),
    );
  });

  test("the keys of a list may be async", async () => {
    const key = [async (x) => x % 2, { key: async (x) => x, reverse: true }];
    expect(await later.min(cycle([1, 2, 4]), { key })).toBe(4);
    expect(await later.nlargest(2, cycle([3, 1, 2]), { key, missing: "last" })).toEqual([1, 1]);
    expect(await later.max(countFrom(5, 0), { key })).toBe(5);
    expect(await later.argmax(geometric(1, -1), { key })).toBe(0);
    await expect(later.max(countFrom(), { key })).rejects.toThrow(UnboundedError);
  });

  test("no form of option starts a scan that cannot end", () => {
    expect(() => min(countFrom(), { key: [Math.abs] })).toThrow(UnboundedError);
    expect(() => loose.sorted(cycle([1]), { missing: "last" })).toThrow(UnboundedError);
    for (const source of [countFrom(), range(1e12), spans([0, 1e12])]) {
      expect(nsmallest(2, source, { missing: "first" })).toEqual([0, 1]);
    }
  });

  test("a name that no item has is shown as it stands", () => {
    for (const source of [cycle([{ Qty: 1 }, { Qty: 2 }]), repeat({ Qty: 1 }, 9)]) {
      const missing = "skip";
      expect(() => sum(source, { of: "qty", missing })).toThrow('as it stands: "Qty"');
      expect(() => product(source, { of: "qty", missing })).toThrow('as it stands: "Qty"');
      expect(() => nlargest(3, source, { key: ["qty"], missing })).toThrow('as it stands: "Qty"');
      expect(() => max(source, { key: "kg", missing })).toThrow('only "Qty"');
      expect(() => sum(source, { of: "kg" })).toThrow('only "Qty"');
    }
  });
});

describe("cost", () => {
  test("a hook computes no huge value that its answer does not need", () => {
    const doubling = geometric(1n, 2n, 2 ** 31);
    for (const source of [doubling, divisors([[2n, 2 ** 40]])]) {
      expect([any(source), loose.all(source), min(source)]).toEqual([true, true, 1n]);
      expect([source.has(1024n), source.has(1023n)]).toEqual([true, false]);
      expect(nsmallest(2, source)).toEqual([1n, 2n]);
      expect(nsmallest(2, cycle(source))).toEqual([1n, 1n]);
      expect(() => sum(cycle(source))).toThrow(UnboundedError);
    }
    expect(any(geometric(1n, -2n, 2 ** 31))).toBe(true);
    expect(nlargest(2, geometric(-1n, 2n, 2 ** 31))).toEqual([-1n, -2n]);
    const long = cycle(range(1e12));
    expect(nsmallest(2, long)).toEqual([0, 0]);
    expect(nlargest(2, long, { missing: "last" })).toEqual([1e12 - 1, 1e12 - 1]);
    expect(product(long)).toBe(0);
    expect(() => sum(long)).toThrow(UnboundedError);
  });

  test("a cycle of a sequence answers as a cycle of its items does", () => {
    const small = fc.integer({ min: -2, max: 2 });
    const count = fc.nat(5);
    const periods = fc.oneof(
      fc.tuple(small, small).map(([a, b]) => range(a, b, a < b ? 1 : -1)),
      fc.tuple(small, small, count).map(([a, r, n]) => geometric(a, r, n)),
      fc.tuple(small, small, count).map(([a, r, n]) => geometric(a, r * 1e200, n)),
      fc.tuple(small, small, count).map(([a, r, n]) => geometric(a, r * 1e-200, n)),
      fc.tuple(small, small, count).map(([a, r, n]) => geometric(BigInt(a), BigInt(r), n)),
    );
    fc.assert(
      fc.property(periods, fc.constantFrom(undefined, 0, -1, 0n, Infinity), (period, initial) => {
        const answers = (source) =>
          [
            () => sum(source, { initial }),
            () => product(source, { initial }),
            () => nsmallest(4, source),
            () => nlargest(4, source),
          ].map(outcome);
        expect(answers(cycle(period))).toEqual(answers(cycle([...period])));
      }),
      { numRuns: 600 },
    );
  });

  test("a sum of separate spans sorts each of them only a few times", () => {
    const sets = Array.from({ length: 50_000 }, (_, i) => spans([3 * i, 3 * i + 2]));
    const sorts = vi.spyOn(Array.prototype, "toSorted");
    const size = len(sum(sets));
    const sorted = sorts.mock.contexts.reduce((total, list) => total + list.length, 0);
    sorts.mockRestore();
    expect(size).toBe(100_000);
    expect(sorted).toBeGreaterThanOrEqual(50_000);
    expect(sorted).toBeLessThan(4 * 50_000);
  });
});

test("a step that is computed from n gives n items", () => {
  for (const [start, stop] of [
    [0, 1],
    [1, -2],
    [0.1, 0.7],
    [0, 2 * Math.PI],
  ]) {
    for (let n = 1; n < 400; n++) {
      const step = (stop - start) / n;
      if (Number(step.toPrecision(14)) === step) continue;
      const items = [...range(start, stop, step)];
      expect([items.length, items.includes(stop)]).toEqual([n, false]);
    }
  }
  expect(len(range(0, 1, 0.33333333333333))).toBe(4);
});

test("to explain, an empty source is no error, but what a hook throws is", () => {
  const empties = [range(0), spans(), geometric(1, 2, 0), cycle([]), repeat(1, 0), tensor([])];
  for (const name of ["min", "max", "minmax", "argmin", "argmax"]) {
    for (const source of empties) {
      const isHooked = shortfold.protocol[name] in source;
      expect(explain(name, source).route).toBe(isHooked ? "hook" : "scan");
      expect(() => loose[name](source)).toThrow(shortfold.EmptyError);
    }
    expect(explain(name, cycle([null]), { missing: "skip" }).route).toBe("hook");
    expect(explain(name, tensor([[], []]), { axis: 1 }).route).toBe("hook");
  }
  expect(() => explain("max", { [shortfold.protocol.max]: () => max([]) })).toThrow("empty");
});

test.each([
  [() => range(0, 2 ** 60), "use bigints", () => max(range(0n, 2n ** 60n)), 2n ** 60n - 1n],
  [() => range(0, 2n), "only numbers or only bigints", () => [...range(0n, 2n)], [0n, 1n]],
  [() => range(2, 0, 0), "a negative step", () => [...range(2, 0, -1)], [2, 1]],
  [() => range(9).at(1.6), "round it", () => range(9).at(Math.round(1.6)), 2],
  [() => range(9).at(2 ** 60), "pass a bigint", () => range(9).at(2n ** 60n), undefined],
  [() => spans([3, 1]), "swap them", () => [...spans([1, 3])], [1, 2]],
  [() => divisors(2n ** 65n), "pass its factors", () => len(divisors([[2n, 65]])), 66],
  [() => divisors([[4, 1]]), "its prime factors", () => [...divisors([[2, 2]])], [1, 2, 4]],
  [() => divisors([[2, 60]]), "as bigints", () => max(divisors([[2n, 60]])), 2n ** 60n],
  [
    () => shortfold.interval(0, NaN),
    "±Infinity",
    () => max(shortfold.interval(0, Infinity)),
    Infinity,
  ],
  [() => shortfold.interval(2, 1), "swap the bounds", () => max(shortfold.interval(1, 2)), 2],
  [() => max(countFrom()), "a finite sequence", () => max(range(3)), 2],
  [() => cycle(repeat(1, 1e9)), /million items$/, () => max(cycle(repeat(1, 9))), 1],
  [() => tensor([1, null]), "as NaN", () => max(tensor([1, NaN]), { missing: "skip" }), 1],
  [
    () => max(tensor([1]), { axis: 1 }),
    "from -1 to 0",
    () => max(tensor([1]), { axis: -1 }).toArray(),
    1,
  ],
  [
    () => tensor(BigInt64Array.of(7n)),
    "Float64Array.from(data, Number)",
    () => max(tensor(Float64Array.from(BigInt64Array.of(7n), Number))),
    7,
  ],
  [
    () => tensor(BigInt64Array.of(2n ** 60n + 1n)),
    "reduce the array itself",
    () => max(BigInt64Array.of(2n ** 60n + 1n)),
    2n ** 60n + 1n,
  ],
])("the cure for %s is safe to follow", (call, cure, cured, answer) => {
  expect(call).toThrow(cure);
  expect(cured()).toEqual(answer);
});
