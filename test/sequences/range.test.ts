import { inspect } from "node:util";
import Decimal from "decimal.js";
import fc from "fast-check";
import * as shortfold from "shortfold";
import { afterEach, describe, expect, test, vi } from "vitest";
import { DecimalProgression } from "../../src/sequences/number-progression.js";

const { range, EmptyError, explain } = shortfold;
const { min, max, minmax, argmin, argmax, sum, product, any, all, len } = shortfold;
const { sorted, nsmallest, nlargest } = shortfold;

const Exact = Decimal.clone({ precision: 1000 });
const int = (min: number, max: number) => fc.integer({ min, max });
const nonzero = (limit: number) => int(-limit, limit).filter((x) => x !== 0);
const isAllowed = (args: number[]) => args[2] !== 0 && args.every((x) => Math.abs(x) <= 2 ** 53);
const isShort = (x: number) => new Exact(x).precision() <= 15;

/** Arguments that give some tens of items, or none. */
const argumentsFrom = (start: fc.Arbitrary<number>, step: fc.Arbitrary<number>) =>
  fc
    .tuple(start, step, int(-4, 80))
    .map(([start, step, halves]) => [start, start + (step * halves) / 2, step])
    .filter(isAllowed);
const decimal = (digits: number, low: number, high: number) =>
  fc.tuple(int(-digits, digits), int(low, high)).map(([units, power]) => +`${units}e${power}`);
const dyadic = fc.tuple(int(-99, 99), int(0, 60)).map(([units, power]) => units / 2 ** power);

const integers = fc.oneof(
  argumentsFrom(int(-20, 20), nonzero(5)),
  argumentsFrom(fc.maxSafeInteger(), fc.oneof(nonzero(5), int(-1e15, 1e15))),
  int(4e14, 2 ** 53).map((step) => [-(2 ** 53), 2 ** 53, step]),
);
const decimals = fc
  .oneof(
    argumentsFrom(decimal(30, -1, -1), decimal(5, -2, -1)),
    argumentsFrom(decimal(1e15 - 1, -25, 0), decimal(1e15 - 1, -25, 0)),
    argumentsFrom(fc.constantFrom(1e15, -1e15), decimal(9, -2, -2)),
    argumentsFrom(decimal(99, -324, -323), decimal(99, -324, -323)),
  )
  .filter(([start, , step]) => isShort(start) && isShort(step));
const floats = fc
  .oneof(
    argumentsFrom(
      int(-9, 9).map((x) => x / 7),
      nonzero(9).map((x) => x / 3),
    ),
    argumentsFrom(fc.constantFrom(2 ** 52, -(2 ** 52), 1e15), fc.constantFrom(1 / 30, -1 / 7)),
    argumentsFrom(fc.double({ min: -9, max: 9 }), fc.double({ min: -9, max: 9 })),
  )
  .filter(([start, , step]) => !isShort(start) || !isShort(step))
  .filter(([start, , step]) => !Number.isInteger(start) || !Number.isInteger(step));
const dyadics = argumentsFrom(fc.oneof(dyadic, fc.constant(2 ** 51 - 3)), dyadic);
const bigints = fc
  .tuple(fc.oneof(fc.bigInt(), fc.bigInt(-9n, 9n)), nonzero(9), int(-9, 99))
  .map(([start, step, span]) => [start, start + BigInt(span * Math.sign(step)), BigInt(step)]);

const make = (args: unknown[]) => (range as any)(...args);
const position = fc.option(int(-45, 45), { nil: undefined });
const view = fc.option(fc.tuple(position, position), { freq: 2 });
const applyView = (source: any, ends: unknown[] | null) =>
  ends ? source.slice(...ends) : source.toReversed();
const ranges = fc
  .tuple(fc.oneof(integers, decimals, floats, dyadics, bigints), fc.array(view, { maxLength: 2 }))
  .map(([args, views]) => views.reduce(applyView, make(args)));

const check = <T>(input: fc.Arbitrary<T>, holds: (value: T) => void) =>
  fc.assert(fc.property(input, holds), { numRuns: 1000 });

/** The n of a step that prints with 15 digits or more and is `(stop - start) / n`. */
function partsOf(start: number, stop: number, step: number): number | undefined {
  const n = Math.round((stop - start) / step);
  const isLong = new Exact(step).precision() >= 15 && ![start, stop, step].every(Number.isInteger);
  return isLong && n > 0 && (stop - start) / n === step ? n : undefined;
}

function itemsBefore(stop: any, step: any, item: (index: number) => any) {
  const items = [];
  for (let x = item(0); step > 0 ? x < stop : x > stop; x = item(items.length)) items.push(x);
  return items;
}

function outcome(call: () => unknown) {
  try {
    return { answer: call() };
  } catch (error) {
    return { error: (error as Error).name };
  }
}

afterEach(() => vi.restoreAllMocks());

describe("the items", () => {
  test("start at 0 and go up by 1 unless told otherwise", () => {
    expect([...range(3)]).toEqual([0, 1, 2]);
    expect([...range(2, 5, undefined)]).toEqual([2, 3, 4]);
    expect([...range(3n)]).toEqual([0n, 1n, 2n]);
    expect([...range(5, 0, -2)]).toEqual([5, 3, 1]);
    expect([...range(2.5)]).toEqual([0, 1, 2]);
  });

  test("never include the stop", () => {
    expect([...range(1, 1.3, 0.1)]).toEqual([1, 1.1, 1.2]);
  });

  test("are none for reversed bounds", () => {
    expect([...range(5, 2)]).toEqual([]);
    expect([...range(-3n)]).toEqual([]);
  });

  test("are not used up", () => {
    const r = range(4);
    expect([sum(r), sum(r)]).toEqual([6, 6]);
    expect([...r, ...r]).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
    expect(Object.isFrozen(r)).toBe(true);
  });

  test("never include -0", () => {
    expect(range(-0, -1, -1 / 3).at(0)).toBe(0);
    expect(range(4.4e-323, -1e-322, -1.5e-323).at(3)).toBe(0);
  });

  test("are the numbers nearest to the exact integers or decimals", () => {
    check(fc.oneof(integers, decimals), ([start, stop, step]) => {
      const item = (i: number) => new Exact(step).times(i).plus(start).toNumber() + 0;
      expect([...range(start, stop, step)]).toEqual(
        itemsBefore(stop, step, item).slice(0, partsOf(start, stop, step)),
      );
    });
  });

  test("are start + i * step for longer fractions", () => {
    check(floats, ([start, stop, step]) => {
      const item = (i: number) => start + i * step + 0;
      expect([...range(start, stop, step)]).toEqual(
        itemsBefore(stop, step, item).slice(0, partsOf(start, stop, step)),
      );
    });
  });

  test("are exact for bigints", () => {
    check(bigints, ([start, stop, step]) => {
      const item = (i: number) => start + BigInt(i) * step;
      expect([...range(start, stop, step)]).toEqual(itemsBefore(stop, step, item));
    });
  });
});

describe("the methods", () => {
  test("slice, toReversed and at agree with an array's", () => {
    check(fc.tuple(ranges, view, int(-45, 45)), ([r, ends, position]) => {
      expect([...applyView(r, ends)]).toEqual(applyView([...r], ends));
      expect(r.at(position)).toBe([...r].at(position));
    });
  });

  test("has and indexOf agree with an array's, also among equal items", () => {
    check(fc.tuple(ranges, view), ([whole, ends]) => {
      const r = applyView(whole, ends);
      const items = [...r];
      const near = [...whole].flatMap((x) => [x, typeof x === "bigint" ? x + 1n : x * (1 + 2e-16)]);
      const values = [...near, 0, -0, 0n, NaN, Infinity, "1", null, undefined];
      expect(values.map((x) => r.indexOf(x))).toEqual(values.map((x) => items.indexOf(x)));
      expect(values.map((x) => r.has(x))).toEqual(values.map((x) => items.includes(x)));
    });
  });

  test("positions may be infinite, or bigints of any size", () => {
    expect([...range(3).slice(-Infinity, Infinity)]).toEqual([0, 1, 2]);
    expect([range(3).at(Infinity), range(3).at(-Infinity)]).toEqual([undefined, undefined]);
    expect(range(10n ** 30n).at(10n ** 20n)).toBe(10n ** 20n);
    expect([...range(0, 1, 1e-30).slice(-2)]).toEqual([1 - 2 ** -53, 1 - 2 ** -53]);
  });

  test("a range prints as an expression that gives it", () => {
    expect(inspect([range(3), range(0n, 9n, 2n)])).toBe("[ range(0, 3), range(0n, 9n, 2n) ]");
    expect(`${range(9).toReversed().slice(2)}`).toBe("range(0, 9).slice(0, 7).toReversed()");
    check(ranges, (r) => {
      expect([...new Function("range", `return ${r}`)(range)]).toEqual([...r]);
    });
  });
});

describe("every hook gives the scan's answer", () => {
  const missing = fc.constantFrom("skip", "throw");
  const initial = fc.oneof(fc.constantFrom(0, -0, 0n, NaN, Infinity, 0.5, null, "a"), fc.double());
  const fallback = fc.constantFrom("none", undefined, 0);
  const last = fc.boolean();
  const choosing = { missing, last, default: fallback };
  const folding = { missing, initial, default: fallback };
  const cases: [string, Record<string, fc.Arbitrary<unknown>>][] = [
    ["min", { ...choosing, initial }],
    ["max", { ...choosing, initial }],
    ["minmax", { ...choosing, initial }],
    ["argmin", choosing],
    ["argmax", choosing],
    ["sum", folding],
    ["product", folding],
    ["any", {}],
    ["all", {}],
    ["sorted", { missing, reverse: fc.boolean() }],
  ];

  test.each(cases)("%s", (name, model) => {
    const reduction = (shortfold as any)[name];
    const optionSets = fc.record(model, { requiredKeys: [], noNullPrototype: true });
    check(fc.tuple(ranges, optionSets), ([r, options]) => {
      const scanned = outcome(() => reduction([...r].values(), options));
      const isBare = len(r) === 0 && !("default" in options || "initial" in options);
      if (isBare && /\dn,/.test(`${r}`) && typeof scanned.answer === "number") {
        scanned.answer = BigInt(scanned.answer);
      }
      expect(outcome(() => reduction(r, options))).toEqual(scanned);
    });
  });

  test("len, nsmallest and nlargest", () => {
    check(fc.tuple(ranges, fc.oneof(int(-2, 50), fc.constant(Infinity))), ([r, n]) => {
      expect(len(r)).toBe([...r].length);
      expect(nsmallest(n, r)).toEqual(nsmallest(n, [...r]));
      expect(nlargest(n, r)).toEqual(nlargest(n, [...r]));
    });
  });

  test("an empty range keeps its kind, and still takes default and initial", () => {
    expect([sum(range(0)), product(range(0))]).toEqual([0, 1]);
    expect([sum(range(0n)), product(range(0n))]).toEqual([0n, 1n]);
    expect(sum(range(0n), { default: undefined })).toBe(undefined);
    expect(product(range(0n), { initial: 7n })).toBe(7n);
    expect(() => max(range(0))).toThrow(EmptyError);
    expect(() => argmax(range(0))).toThrow(EmptyError);
  });

  test("a sum with initial is rounded once", () => {
    expect(sum(range(2 ** 52, 2 ** 52 + 2), { initial: 1 })).toBe(2 ** 53 + 2);
  });

  test("of and key are left to the scan", () => {
    expect(max(range(-5, 3), { key: Math.abs })).toBe(-5);
    expect(sum(range(4), (x) => x * x)).toBe(14);
  });
});

describe("a long range", () => {
  test("answers exactly", () => {
    const r = range(1e12);
    expect([min(r), max(r), argmin(r), argmax(r)]).toEqual([0, 1e12 - 1, 0, 1e12 - 1]);
    expect([any(r), all(r), len(r)]).toEqual([true, false, 1e12]);
    expect(sum(r)).toBe(Number((10n ** 12n * (10n ** 12n - 1n)) / 2n));
    expect(nlargest(2, r)).toEqual([1e12 - 1, 1e12 - 2]);
    expect(minmax(range(0, 1e12, 0.1))).toEqual([0, 999999999999.9]);
    expect(sum(range(10n ** 30n + 1n))).toBe((10n ** 60n + 10n ** 30n) / 2n);
    expect(sum(range(-(2 ** 53), 2 ** 53))).toBe(-(2 ** 53));
  });

  test("sums without a scan where every item is exact", () => {
    expect(explain("sum", range(0, 1e12, 0.25)).route).toBe("hook");
    expect(explain("sum", range(0, 1e3, 2 ** -30)).route).toBe("hook");
    expect(explain("sum", range(0, 1, 0.1)).route).toBe("scan");
    expect(explain("sum", range(0, 2 ** 53, 0.5)).route).toBe("scan");
  });

  test("takes no more steps than a short one", () => {
    const item = vi.spyOn(DecimalProgression.prototype, "item");
    const walk = vi.spyOn(Object.getPrototypeOf(range(0)), Symbol.iterator as any);
    const steps = (length: number) => {
      item.mockClear();
      const r = range(length);
      for (const options of [{}, { last: true, missing: "skip" }, { default: 0 }]) {
        for (const choose of [min, max, minmax, argmin, argmax] as any[]) choose(r, options);
      }
      for (const reduction of [sum, any, all, len] as any[]) reduction(r);
      sum(r, { missing: "skip", initial: 1 });
      expect([
        r.has(5),
        r
          .toReversed()
          .slice(1)
          .indexOf(length - 2),
      ]).toEqual([true, 0]);
      return item.mock.calls.length;
    };
    expect(steps(1e12)).toBe(steps(10));
    expect(walk).not.toHaveBeenCalled();
  });

  test("refuses a length or a position past 2^53", () => {
    const r = range(2n ** 60n);
    expect(len(range(2 ** 53))).toBe(2 ** 53);
    expect(argmin(r)).toBe(0);
    expect(r.has(2n ** 59n)).toBe(true);
    for (const call of [() => len(r), () => argmax(r), () => r.indexOf(2n ** 59n)]) {
      expect(call).toThrow(RangeError);
      expect(call).toThrow(/^(len|argmax|range.indexOf): the \w+ \d+ is past 2\^53/);
    }
  });

  test("refuses to collect more than 100 million items", () => {
    const r = range(1e12);
    for (const call of [() => sorted(r), () => nsmallest(1e9, r), () => nlargest(1e9, r)]) {
      expect(call).toThrow(RangeError);
      expect(call).toThrow("100 million");
    }
  });
});

describe("bad input", () => {
  test.each([
    [[], TypeError, "range: stop is undefined; pass a number or a bigint"],
    [[1, undefined], TypeError, "range: stop is undefined"],
    [["3"], TypeError, "range: stop is a string"],
    [[0, 3, null], TypeError, "range: step is null"],
    [[0, 3n], TypeError, "range: start is a number but stop is a bigint; pass only"],
    [[0n, 3n, 1], TypeError, "range: step is a number but stop is a bigint"],
    [[0, 3, 0], RangeError, "range: step is zero"],
    [[0n, 3n, 0n], RangeError, "range: step is zero"],
    [[NaN, 3], RangeError, "range: start is NaN"],
    [[Infinity], RangeError, "range: stop is Infinity; pass a finite number"],
    [[2 ** 53 + 2], RangeError, "past 2^53; use bigints"],
  ])("range of %o is refused", (args, kind, message) => {
    expect(() => make(args)).toThrow(kind);
    expect(() => make(args)).toThrow(message);
  });

  test("a position must be an integer", () => {
    expect(() => range(3).at(1.5)).toThrow("range.at: the position 1.5 is not an integer");
    expect(() => range(3).slice(NaN)).toThrow(RangeError);
    expect(() => range(3).at(2 ** 60)).toThrow("pass a bigint");
    expect(() => range(3).at("1" as any)).toThrow(TypeError);
  });
});
