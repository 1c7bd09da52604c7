import { inspect } from "node:util";
import fc from "fast-check";
import * as shortfold from "shortfold";
import { describe, expect, test } from "vitest";
import { first, loose, outcome } from "./support.js";

const { countFrom, cycle, geometric, range, repeat, EmptyError, UnboundedError } = shortfold;
const { all, any, argmax, argmin, len, max, min, nsmallest, product, sorted, sum } = shortfold;

const key = (x: number) => Math.abs(Number(x)) % 2;
const CHOOSING = [{}, { key }, { of: key }, { compare: () => 0 }, { missing: "skip" }];
const PICKING = [...CHOOSING, { last: true }, { last: true, key }, { missing: "skip", default: 9 }];
const TOTALLING = [{}, { of: key }, { missing: "skip" }, { initial: 0 }];
const CALLS: [names: string, lead: number[], sets: object[]][] = [
  ["min max minmax argmin argmax", [], PICKING],
  ["nsmallest nlargest", [5], CHOOSING],
  ["sorted", [], [...CHOOSING, { reverse: true }]],
  ["sum product", [], TOTALLING],
  ["any all", [], [{}, { of: "length" }]],
];

/** Every call ends, and its answer is that of a long prefix. Returns the calls that have none. */
function checkAgainstPrefix(source: Iterable<unknown>, length: number): string[] {
  const prefix = first(source, length);
  const refused = [];
  for (const [names, lead, sets] of CALLS) {
    for (const name of names.split(" ")) {
      for (const options of sets) {
        const answer = outcome(() => loose[name](...lead, source, options));
        const expected = outcome(() => loose[name](...lead, prefix, options));
        if (answer === UnboundedError) refused.push([name, ...Object.keys(options)].join(" "));
        // The sign of a zero product may alternate.
        else if (name === "product" && answer === 0) expect(Math.abs(expected as number)).toBe(0);
        else expect(answer, `${name}(${source}, ${inspect(options)})`).toEqual(expected);
      }
    }
  }
  return refused;
}

describe("cycle", () => {
  test("one period decides", () => {
    const item = fc.constantFrom(0, -0, 1, -1, 2, 3, Number.NaN, Infinity, null);
    fc.assert(
      fc.property(fc.array(item, { minLength: 1, maxLength: 4 }), (items) => {
        const refused = checkAgainstPrefix(cycle(items), 60);
        expect(refused.filter((call) => !/^(sorted|sum|product|arg.* last)/.test(call))).toEqual(
          [],
        );
      }),
      { numRuns: 100 },
    );
  });

  test("a total needs terms that change nothing, or one that swallows the rest", () => {
    expect([sum(cycle([0, 0])), sum(cycle([1, Infinity])), sum(repeat(0n))]).toEqual([
      0,
      Infinity,
      0n,
    ]);
    expect([product(cycle([1])), product(cycle([2, 0]))]).toEqual([1, 0]);
    expect(() => sum(cycle([1, -1]))).toThrow(UnboundedError);
    expect(() => product(repeat(-1))).toThrow(UnboundedError);
  });

  test("with no item, or with every item skipped, it is empty", () => {
    expect([[...cycle([])], len(cycle([])), sum(cycle([])), sorted(cycle([]))]).toEqual([
      [],
      0,
      0,
      [],
    ]);
    expect(() => max(cycle([]))).toThrow(EmptyError);
    expect(() => argmax(cycle([Number.NaN]), { missing: "skip", last: true })).toThrow(EmptyError);
    expect(sorted(cycle([null]), { missing: "skip" })).toEqual([]);
  });

  test("it copies its items, so an iterator serves again", () => {
    const items = [1, 2];
    const both = [cycle(items), cycle(items.values())];
    items.push(9);
    for (const each of both) expect([max(each), first(each, 3)]).toEqual([2, [1, 2, 1]]);
  });

  test("it keeps a finite sequence without a copy", () => {
    expect([max(cycle(range(1e12))), cycle(range(1e12)).has(7)]).toEqual([1e12 - 1, true]);
  });

  test("what cannot be one period is refused", () => {
    expect(() => loose.cycle(5)).toThrow(TypeError);
    expect(() => cycle(countFrom())).toThrow(UnboundedError);
  });
});

describe("countFrom", () => {
  test("its items are those of a range", () => {
    expect(first(countFrom(), 3)).toEqual([0, 1, 2]);
    expect(first(countFrom(0, 0.1), 10)).toEqual([...range(0, 1, 0.1)]);
    expect(first(countFrom(5n, -2n), 2)).toEqual([5n, 3n]);
    const values = [0.3, 0.35, -0.1, 1e9, Infinity, Number.NaN];
    expect(values.filter((x) => countFrom(0, 0.1).has(x))).toEqual([0.3, 1e9]);
  });

  test("it answers for the end at which it starts", () => {
    for (const start of [-2, 0, 0.5]) {
      for (const step of [-1, 0, 0.5]) {
        const refused = checkAgainstPrefix(countFrom(start, step), 40);
        expect([refused.includes("min"), refused.includes("max")]).toEqual([step < 0, step > 0]);
      }
    }
    checkAgainstPrefix(countFrom(-3n), 40);
    expect(argmin(countFrom(2 ** 52, 0.125), { last: true })).toBe(4);
  });

  test("bad input is refused", () => {
    expect(() => loose.countFrom(0, 1n)).toThrow(TypeError);
    expect(() => countFrom(Number.NaN)).toThrow(RangeError);
  });
});

test("a prefix decides for a geometric sequence", () => {
  for (const start of [-3, 0, 2]) {
    for (const ratio of [-2, -1, -0.5, 0, 0.5, 1, 2]) {
      checkAgainstPrefix(geometric(start, ratio), 80);
    }
  }
});

test("any and all with a function scan", () => {
  expect(any(countFrom(), (x) => x > 99)).toBe(true);
  expect(all(cycle([1, 2]), (x) => x < 2)).toBe(false);
});

test("the length is infinite, and a ranking has a limit", () => {
  for (const source of [countFrom(), cycle([1]), repeat(1), geometric(1, 2)]) {
    expect(len(source)).toBe(Infinity);
    expect(min(source, { initial: -1 })).toBe(-1);
    expect(() => nsmallest(Infinity, source)).toThrow(UnboundedError);
    expect(() => nsmallest(2e8, source)).toThrow(/100 million/);
  }
});

test("each prints as its call", () => {
  expect(inspect([countFrom(1n), cycle("ab")])).toBe('[ countFrom(1n, 1n), cycle(["a", "b"]) ]');
});
