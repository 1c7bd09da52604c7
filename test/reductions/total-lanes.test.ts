// The lanes of the totals, the statistics, any and all: where each serves, and that it hands over rightly.
import * as shortfold from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { createCall } from "../../src/engine/call.ts";
import { Stop } from "../../src/engine/lane.ts";
import { REDUCTIONS } from "../../src/reductions/catalogue.ts";
import { averageRows } from "../../src/reductions/statistics/average-rows.loop.ts";
import { gather } from "../../src/reductions/statistics/gather.loop.ts";
import { Quantiles } from "../../src/reductions/statistics/quantiles.ts";
import { medianOf, quantilesAmong } from "../../src/reductions/statistics/selection.ts";
import { addRows } from "../../src/reductions/sum/add-rows.loop.ts";
import { findRow } from "../../src/reductions/truth/find-row.loop.ts";
import { returnBuffer, takeBuffer } from "../../src/sources/buffers.ts";
import { HotLoops } from "../../src/sources/v8/hot-loops.ts";
import { BOXED } from "../../src/sources/v8/storage.ts";
import { kernelCalls } from "../kernels/support.ts";
import { bare, stepsOf } from "../sources/support.ts";
import { expectError } from "../support/calls.ts";
import { exactSum } from "../support/exact.ts";
import { exactMean, exactVariance } from "../support/statistics.ts";
import { callsTo, listsOf } from "../support/steps.ts";

const { count, median, parseNumber, product, protocol, quantile, register, sum, variance } =
  shortfold;
const library = { ...shortfold };

const skip = { missing: "skip" };
const byV = (row) => row.v;
const rowsOf = (terms) => terms.map((v) => ({ v }));
const named = (name) => REDUCTIONS.find((reduction) => reduction.name === name);
const reduce = (name, source, options?) =>
  name === "quantile" ? quantile(source, [0.25, 1], options) : library[name](source, options);

/** "walk" if a call's arguments are read, "loop" if it asks for a loop over rows, and else "short". */
function wayOf(name: string, source, options?) {
  const action = () => callsTo(HotLoops.prototype, "for", () => reduce(name, source, options));
  const { answer, calls } = callsTo(named(name), "read", action);
  return calls > 0 ? "walk" : answer.calls > 0 ? "loop" : "short";
}

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return String(error).split("; ")[0];
  }
}

const STATISTICS = ["variance", "stdev", "median", "quantile"];

describe.each(["sum", "mean", ...STATISTICS, "count"])("the lane of %s", (name) => {
  const bareOf = name === "count" ? { of: byV } : byV;
  const skipping = name === "count" ? {} : skip;

  test("gives the scan's answer or error on every short list, and calls a selector once an item", () => {
    const lists = [
      [],
      ...listsOf([2, 0.1, NaN, null, true], 2),
      [1e60, 1, 1e-60, 3, -1e60],
      [1, null, 2, "a"],
    ];
    const answers = (source) =>
      lists.map((terms) => {
        let calls = 0;
        const of = (row) => ++calls && row.v;
        const forms = [
          name === "count" ? { of } : of,
          { of },
          { of, ...skipping },
          { of: "v", ...skipping },
        ];
        return [
          ...[undefined, skipping].map((options) =>
            outcome(() => reduce(name, source(terms), options)),
          ),
          ...forms.map((options) => outcome(() => reduce(name, source(rowsOf(terms)), options))),
          calls,
        ];
      });
    expect(answers((items) => items)).toEqual(answers((items) => items.values()));
  });

  test("serves under 64 numbers, and a few rows", () => {
    expect([wayOf(name, bare(63)), wayOf(name, bare(64))]).toEqual(["short", "walk"]);
    const rows = rowsOf([1, 2.5, 7]);
    expect(wayOf(name, rows, bareOf)).toBe(name === "count" ? "loop" : "short");
    expect(wayOf(name, [...rows, {}, { v: NaN }], { of: "v", ...skipping })).toBe("loop");
  });

  test("gives way to a hook, a registration, an iterator, and options that are not valid", () => {
    class List extends Array {}
    const [hook, answer] = name === "quantile" ? [() => [7, 7], [7, 7]] : [() => 7, 7];
    onTestFinished(register(List, { [name]: hook, accepts: ["of"] }));
    for (const [items, options] of [
      [[1, 2]],
      [rowsOf([1, 2]), bareOf],
      [rowsOf([1, 2]), { of: "v" }],
      [[1, 2], { of: Math.abs }],
    ]) {
      const hooked = Object.assign([...items], {
        [protocol[name]]: hook,
        [protocol.accepts]: ["of"],
      });
      expect([reduce(name, hooked, options), reduce(name, List.from(items), options)]).toEqual([
        answer,
        answer,
      ]);
      const own = Object.assign([], items, { [Symbol.iterator]: () => items.slice(1).values() });
      expect(reduce(name, own, options)).toEqual(reduce(name, items.slice(1), options));
    }
    for (const options of [{ last: true }, { key: "v" }, null]) {
      expectError(() => reduce(name, [1, 2], options), TypeError);
    }
  });

  test("follows an array that a callback makes longer", () => {
    const grow = (options, source) => {
      const rows = rowsOf([1]);
      const of = ({ v }) => (v < 1100 ? rows.push({ v: v + 1 }) : v);
      return reduce(name, source(rows), options(of));
    };
    const expected = grow(
      (of) => ({ of }),
      (rows) => rows.values(),
    );
    expect(
      grow(
        (of) => ({ of }),
        (rows) => rows,
      ),
    ).toEqual(expected);
    if (name !== "count")
      expect(
        grow(
          (of) => of,
          (rows) => rows,
        ),
      ).toEqual(expected);
  });

  test("takes a short typed array with no accumulator, and a long one with no step", () => {
    for (const options of [undefined, skipping]) {
      const items = options ? [1, NaN, 2.5, 7] : [1, 2.5, 7];
      const { answer, calls } = callsTo(named(name), "start", () =>
        reduce(name, Float32Array.from(items), options),
      );
      expect([answer, calls]).toEqual([reduce(name, items.values(), options), 0]);
      const long = [...items, ...bare(200)];
      expect(stepsOf(() => reduce(name, Float32Array.from(long), options))).toEqual({
        answer: reduce(name, long.values(), options),
        steps: 0,
      });
    }
  });

  if (name === "quantile") return;

  test("serves as a callback", () => {
    expect([[1, 2]].map(library[name])).toEqual([reduce(name, [1, 2])]);
  });
});

describe("the mean of a name", () => {
  test("is exact in its loop, or is handed over whole", () => {
    for (const terms of listsOf([3, -3, 0.1, 2 ** 53, 1e-40, -1e-40, 1e60, -1e60], 4)) {
      expect(reduce("mean", rowsOf(terms), { of: "v" })).toBe(exactMean(terms));
    }
    expect(averageRows(rowsOf([0.1, 0.2, 0.4, 7]), "v")).toBe(exactMean([0.1, 0.2, 0.4, 7]));
    expect(averageRows(rowsOf([1e60, 1, 1e-60]), "v")).toMatchObject({ position: 2 });
  });

  test("gives a row that is absent, and options of a class, to the walk", () => {
    for (const gap of [null, undefined]) {
      expectError(() => reduce("mean", [{ v: 1 }, gap], { of: "v" }), TypeError, "item 1");
    }
    class Options {
      of = "v";
    }
    expectError(() => reduce("mean", rowsOf([1]), new Options()), TypeError);
  });
});

describe("a quantile that is an item", () => {
  test("is the very zero that `sorted` has there", () => {
    const ps = [0, 0.25, 0.5, 0.75, 1];
    for (const zeros of listsOf([0, -0], 3)) {
      for (const times of [1, 30, 3000]) {
        const items = Array.from({ length: times }, () => [1, ...zeros, -1]).flat();
        const inOrder = items.toSorted((a, b) => a - b);
        const expected = ps.map((p) => inOrder[Math.floor((items.length - 1) * p)]);
        for (const source of [items, Float64Array.from(items), items.values()]) {
          expect(quantile(source, ps, { method: "lower" })).toEqual(expected);
        }
      }
    }
  });
});

describe("a total", () => {
  test("of rows by a function is inlined under 256 rows, and any others get a loop", () => {
    for (const name of ["sum", "any", "all"]) {
      const ways = [rowsOf(bare(255)), rowsOf(bare(256))].map((rows) => wayOf(name, rows, byV));
      expect(ways).toEqual(["short", name === "sum" ? "loop" : "walk"]);
      expect(wayOf(name, [1], Math.abs)).toBe(name === "sum" ? "loop" : "walk");
    }
    expect(wayOf("sum", [1, null, NaN], skip)).toBe("short");
  });

  test("of rows is exact in its loop, or is handed over whole", () => {
    for (const terms of listsOf([3, -3, 0.1, 2 ** 53, 1e-40, null], 3)) {
      const present = terms.filter((term) => term !== null);
      const add = (averages) => addRows(rowsOf(terms), BOXED, "v", true, averages);
      const found = add(false);
      if (found instanceof Stop) {
        const read =
          found.position < 0
            ? present
            : terms.slice(0, found.position).filter((term) => term !== null);
        const kept = found.kept.map(([term]) => term);
        expect([exactSum([...kept, ...read.map((x) => -x)]), found.count]).toEqual([
          0,
          read.length,
        ]);
        expect(present.length === 0 || present.includes(1e-40) || present.includes(2 ** 53)).toBe(
          true,
        );
      } else expect(found).toBe(exactSum(present));
    }
    for (const terms of [
      [3, 4],
      [0.1, 3, null],
      [0.1, 0.2, 0.4],
      [2 ** 53, 0.5, -(2 ** 53)],
    ]) {
      const mean = exactMean(terms.filter((term) => term !== null));
      expect(addRows(rowsOf(terms), BOXED, byV, true, true)).toBe(mean);
    }
    const stops = [
      [1, NaN],
      [1, null],
      [1, "2"],
    ].map((terms) => addRows(rowsOf(terms), BOXED, "v", terms[1] === "2", false).position);
    expect(stops).toEqual([1, 1, 1]);
  });

  test("of one block needs no accumulator up to 128 terms", () => {
    for (const name of ["sum", "mean", "variance"]) {
      const starts = (length) =>
        callsTo(named(name), "start", () => reduce(name, bare(length))).calls;
      expect([starts(128), starts(129)]).toEqual([0, 1]);
    }
  });

  test("of nothing is a bigint only if the terms would be", () => {
    const none = new BigInt64Array(0);
    expect([sum(none), sum(none, Number), product(none, Number)]).toEqual([0n, 0, 1]);
  });

  test("that is a product takes blocks of numbers", () => {
    expect(stepsOf(() => product(new Int8Array(64).fill(2)))).toEqual({
      answer: 2 ** 64,
      steps: 0,
    });
  });
});

describe("a statistic", () => {
  test.each(STATISTICS)(
    "such as %s takes the lane for up to 128 rows, and returns its buffer",
    (name) => {
      const ways = [128, 129].flatMap((length) =>
        [byV, { of: "v" }].map((options) => wayOf(name, rowsOf(bare(length)), options)),
      );
      expect(ways).toEqual(["short", "loop", "walk", "walk"]);
      const spare = takeBuffer(0);
      returnBuffer(spare);
      for (const terms of [
        [1, 2],
        [1, true],
      ])
        reduce(name, rowsOf(terms), byV);
      expect(takeBuffer(0)).toBe(spare);
    },
  );

  test("takes population in the lane only if it is a spread", () => {
    const population = { population: true };
    for (const [name, answer] of [
      ["variance", 4],
      ["stdev", 2],
    ]) {
      expect([wayOf(name, [1, 5], population), reduce(name, [1, 5], population)]).toEqual([
        "short",
        answer,
      ]);
      expect(reduce(name, rowsOf([1, 5]), { of: "v", ...population })).toBe(answer);
      expect(reduce(name, Int8Array.of(1, 5), { ...population, ...skip })).toBe(answer);
      expectError(() => reduce(name, [1], { population: 1 }), TypeError, '"population" must be');
    }
    for (const name of ["median", "quantile", "count"]) {
      expectError(() => reduce(name, [1, 5], population), TypeError, "unknown option");
    }
    expectError(() => count([1], { default: 0 }), TypeError, "unknown option");
  });

  test("of rows gathers numbers while it has room, and stops at anything else", () => {
    const found = (terms, skips) => {
      const result = gather(rowsOf(terms), BOXED, byV, skips, new Float64Array(2));
      return result instanceof Stop ? [result.position, result.count] : result;
    };
    expect([
      found([1, null, NaN, 2], true),
      found([null, 1, "2"], true),
      found([1, 2, 3], true),
    ]).toEqual([2, [2, 1], [2, 2]]);
    expect([found([1, NaN], false), found([1, null], false)]).toEqual([
      [1, 1],
      [1, 1],
    ]);
    expect(gather(rowsOf([1]), BOXED, "v", false, new Float64Array(2))).toBe(1);
  });

  test("is estimated only of a source that can be read again unnoticed", () => {
    class Masked extends Float64Array {}
    const items = bare(200);
    onTestFinished(register(Masked, { items: () => Float64Array.from(items) }));
    const isEstimated = (...args) => {
      const [answer, calls] = kernelCalls(() => variance(...args));
      expect(answer).toBe(3350);
      return "distances" in calls;
    };
    expect([isEstimated(items), isEstimated(items, (x) => x), isEstimated(new Masked(1))]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("is read again where the estimate leaves it open, and not read on after a NaN", () => {
    // The variance is 2^52 + 1/2 and a crumb.
    const items = [
      ...Array(16)
        .fill([2 ** 27, 1, 1, 2 ** -30])
        .flat()
        .flatMap((x) => [x, -x]),
      0,
    ];
    const [answer, calls] = kernelCalls(() => variance(Float64Array.from(items)));
    expect([answer, calls.distances, calls.pieces]).toEqual([exactVariance(items), 1, 1]);
    const long = new Float64Array(3 * 8192).with(0, NaN);
    expect(kernelCalls(() => variance(long))).toMatchObject([NaN, { pieces: 8 }]);
  });
});

describe("quantiles", () => {
  test("of doubles are right for p in any order, and undefined with a NaN", () => {
    for (const length of [5, 13, 14, 2050]) {
      const items = bare(length, (i) => (i * 7919) % 2053);
      const ordered = items.toSorted((a, b) => a - b);
      for (const ps of [
        [0.9, 0.1, 0.5],
        [0.51, 0.5],
        [0.25, 0.75],
      ]) {
        const expected = ps.map((p) => ordered[Math.ceil((length - 1) * p)]);
        expect(quantilesAmong(Float64Array.from(items), length, ps, "higher")).toEqual(expected);
      }
      expect(medianOf(Float64Array.from(items), length)).toBe(
        (ordered[(length - 1) >> 1] + ordered[length >> 1]) / 2,
      );
      expect(
        quantilesAmong(Float64Array.from(items).with(3, NaN), length, [0.5], "linear"),
      ).toBeUndefined();
    }
    expect(medianOf(Float64Array.of(-0), 1)).toBe(0);
  });

  test("need no sort of ranks that ascend", () => {
    const items = Float64Array.from(bare(21));
    const sorts = (ps) =>
      callsTo(Array.prototype, "sort", () => quantilesAmong(items, 21, ps, "linear")).calls;
    expect([sorts([0, 0.5, 0.5, 0.51]), sorts([0.5, 0])]).toEqual([0, 1]);
  });

  test("hold bare numbers in room that is made once for a known length, and else grows by half", () => {
    const rooms = (source, added) => {
      const quantiles = new Quantiles(createCall(named("median"), source, undefined));
      const sizes = new Set();
      for (let i = 0; i < added; i++) {
        quantiles.add(i, i, i);
        sizes.add(quantiles.numbers.length);
      }
      return [...sizes];
    };
    expect([rooms(new Set(bare(20)), 20), rooms([].values(), 18)]).toEqual([[20], [8, 12, 18]]);
  });

  test("keep the sign of a zero only with a method, and sort only then", () => {
    for (const source of [
      (items) => items,
      (items) => items.values(),
      (items) => Float64Array.from(items),
    ]) {
      for (const padding of [0, 40]) {
        const items = [...Array(padding).fill(-1), 0, -0, 0, ...Array(padding).fill(1)];
        const sorts = (list, options?) =>
          callsTo(Quantiles.prototype, "ranked", () => median(source(list), options));
        expect(sorts(items)).toEqual({ answer: 0, calls: 0 });
        expect(sorts(items, { method: "lower" }).answer).toBe(-0);
        expect(
          sorts(
            items.map((x) => x + 0),
            { method: "lower" },
          ),
        ).toEqual({ answer: 0, calls: 0 });
      }
    }
    expect(quantile([1, 2], -0)).toBe(1);
  });
});

describe("any and all", () => {
  test("stop at the value that decides, and refuse any thenable with its position", () => {
    for (const terms of listsOf([0, 1, {}], 2)) {
      const found = [true, false].map((truthy) =>
        findRow(rowsOf(terms), BOXED, "v", truthy, "any"),
      );
      expect(found).toEqual([terms.some(Boolean), !terms.every(Boolean)]);
    }
    for (const late of [{ then() {} }, Object.assign(() => {}, { then() {} })]) {
      const rows = rowsOf([0, late]);
      expectError(
        () => findRow(rows, BOXED, byV, true, "any"),
        TypeError,
        /^any: a promise.*item 1/,
      );
      expectError(() => shortfold.any(rows, byV), TypeError, /^any: a promise.*item 1/);
    }
  });

  test("call no kernel where the first item decides", () => {
    const ones = new Int8Array(64).fill(1);
    expect(kernelCalls(() => shortfold.any(ones))).toEqual([true, {}]);
    expect(kernelCalls(() => shortfold.all(ones))).toEqual([true, { n1: 1 }]);
  });
});

test("parseNumber reads a plain cell with no pattern, and says what it takes", () => {
  const trims = (cell) => callsTo(String.prototype, "trim", () => parseNumber(cell)).calls;
  expect(["0", "0.5", "12", "-1", "01", " 1"].map(trims)).toEqual([0, 0, 0, 0, 1, 1]);
  expectError(() => parseNumber(true), TypeError, "it takes text, numbers, null and undefined");
});
