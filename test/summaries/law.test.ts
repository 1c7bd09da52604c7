// Each step's result is just what its function returns for those items.
import fc from "fast-check";
import * as shortfold from "shortfold";
import * as twins from "shortfold/async";
import { describe, expect, test } from "vitest";
import { collect, outcome, ownResult, scenes, slowly, specs, stepOf } from "./support.js";

const plain = { ...shortfold };
const waiting = { ...twins };

const planOf = (steps) => (r) => ({ ...steps.map((spec) => stepOf(r, spec)) });
const expected = (steps, items) => ({ ...steps.map((spec) => ownResult(spec, items)) });

/** Where several steps or parts fail, any of their errors may come first. */
function expectAlike(actual, steps, parts, assemble) {
  const errors = parts.flatMap((part) =>
    steps.map((spec) => outcome(() => ownResult(spec, part)).error).filter(Boolean),
  );
  if (errors.length > 0) expect(errors).toContain(actual.error);
  else expect(actual).toEqual({ result: assemble(parts.map((part) => expected(steps, part))) });
}

const settled = (promise) =>
  promise.then(
    (result) => ({ result }),
    (error) => ({ error: error.name }),
  );

/** Each way to call a function, given how to call it on a source. */
async function onEveryRoute(name, items, args, check) {
  check(outcome(() => plain[name](items, ...args)));
  check(outcome(() => plain[name](items.values(), ...args)));
  if (items.every((item) => typeof item === "number")) {
    check(outcome(() => plain[name](Float64Array.from(items), ...args)));
  }
  const answer = waiting[name](slowly(items), ...args);
  check(await settled(answer instanceof Promise ? answer : collect(answer)));
}

const RUNS = { numRuns: 400 };
const upTo = (items, startOf) => items.map((_, end) => items.slice(startOf(end), end + 1));

describe("a step returns what its function does", () => {
  test("in summarize", () =>
    fc.assert(
      fc.asyncProperty(scenes, ({ items, steps }) =>
        onEveryRoute("summarize", items, [planOf(steps)], (actual) =>
          expectAlike(actual, steps, [items], ([summary]) => summary),
        ),
      ),
      RUNS,
    ));

  test("in summarizeBy", () =>
    fc.assert(
      fc.asyncProperty(scenes, fc.integer({ min: 1, max: 4 }), ({ items, steps }, count) => {
        // Each route asks for every key once, in order, unless it fails.
        let next = 0;
        const by = () => `${next++ % count}`;
        const keys = Array.from({ length: Math.min(count, items.length) }, (_, key) => key);
        const parts = keys.map((key) => items.filter((_, i) => i % count === key));
        return onEveryRoute("summarizeBy", items, [by, planOf(steps)], (actual) => {
          next = 0;
          expectAlike(actual, steps, parts, (all) => new Map(all.map((one, i) => [`${i}`, one])));
        });
      }),
      RUNS,
    ));

  test("in rolling", () =>
    fc.assert(
      fc.asyncProperty(scenes, fc.integer({ min: 1, max: 9 }), ({ items, steps }, size) => {
        const parts = upTo(items, (end) => Math.max(0, end - size + 1));
        return onEveryRoute("rolling", items, [size, planOf(steps)], (actual) =>
          expectAlike(actual, steps, parts, (all) => all),
        );
      }),
      RUNS,
    ));

  test("in rolling with over", () => {
    const waits = fc.array(fc.nat(4), { minLength: 24, maxLength: 24 });
    return fc.assert(
      fc.asyncProperty(scenes, waits, fc.integer({ min: 1, max: 9 }), (scene, gaps, size) => {
        const { items, steps } = scene;
        const times = gaps.map((_, i) => plain.sum(gaps.slice(0, i)));
        const parts = upTo(items, (end) => times.findIndex((time) => times[end] - time < size));
        let next = 0;
        const over = () => times[next++];
        return onEveryRoute("rolling", items, [size, planOf(steps), { over }], (actual) => {
          next = 0;
          expectAlike(actual, steps, parts, (all) => all);
        });
      }),
      RUNS,
    );
  });

  test("in running", () =>
    fc.assert(
      fc.asyncProperty(scenes, ({ items, steps }) =>
        onEveryRoute("running", items, [planOf(steps)], (actual) =>
          expectAlike(
            actual,
            steps,
            upTo(items, () => 0),
            (all) => all,
          ),
        ),
      ),
      RUNS,
    ));
});

describe("on thousands of items, with a few unusual ones", () => {
  const rare = fc.constantFrom(NaN, null, undefined, Infinity, 1e300, 1e-300, -0, true);
  const long = fc
    .tuple(fc.nat(), fc.array(fc.tuple(fc.nat(2499), rare), { maxLength: 3 }))
    .map(([seed, changes]) => {
      const values = Array.from(
        { length: 2500 },
        (_, i) => Math.round(Math.sin(seed + i * i) * 5e3) / 100,
      );
      for (const [index, value] of changes) values[index] = value;
      return values;
    });
  const cheap = (isRow) =>
    fc.array(
      specs(isRow).filter(([name]) => name !== "fold"),
      { minLength: 1, maxLength: 3 },
    );

  test("summarize agrees in blocks", () => {
    fc.assert(
      fc.property(long, cheap(false), (values, steps) => {
        for (const items of [values, Float64Array.from(values), Int16Array.from(values)]) {
          const actual = outcome(() => plain.summarize(items, planOf(steps)));
          expectAlike(actual, steps, [items], ([summary]) => summary);
        }
      }),
      { numRuns: 40 },
    );
  });

  test("summarize and summarizeBy agree on rows", () => {
    fc.assert(
      fc.property(long, cheap(true), (values, steps) => {
        const rows = values.map((v, i) => ({ v, w: i % 2, group: i % 3 }));
        const whole = outcome(() => plain.summarize(rows, planOf(steps)));
        expectAlike(whole, steps, [rows], ([summary]) => summary);
        const parts = [0, 1, 2].map((key) => rows.filter(({ group }) => group === key));
        const groups = outcome(() => plain.summarizeBy(rows, "group", planOf(steps)));
        expectAlike(groups, steps, parts, (all) => new Map(all.entries()));
      }),
      { numRuns: 30 },
    );
  });

  test.each([["median"], ["quantile", 0.9], ["stdev"], ["minmax"]])(
    "so does a long rolling %s",
    (...spec) => {
      const values = Array.from({ length: 900 }, (_, i) =>
        Math.round(Math.sin(i / 40) * 30 + Math.sin(i * i) * 9),
      );
      const parts = upTo(values, (end) => Math.max(0, end - 149));
      const actual = plain.rolling(values, 150, (r) => stepOf(r, spec));
      expect(actual).toEqual(parts.map((part) => ownResult(spec, part)));
    },
  );
});

test("kinds may change once the others have left a window, or in another group", () => {
  const plan = (r) => ({ sum: r.sum(), mean: r.mean(), median: r.median(), stdev: r.stdev() });
  const alone = [1, 2n, 3].map((item) => plain.summarize([item], plan));
  expect(plain.rolling([1, 2n, 3], 1, plan)).toEqual(alone);
  expect([...plain.summarizeBy([1, 2n, 3], String, plan).values()]).toEqual(alone);
  for (const name of ["sum", "mean", "median", "stdev"]) {
    expect(() => plain.rolling([1, NaN, 2n], 2, (r) => r[name]())).toThrow(TypeError);
    expect(() =>
      plain.summarizeBy(
        [1, 2n],
        () => 0,
        (r) => r[name](),
      ),
    ).toThrow(TypeError);
    expect(() =>
      plain.summarizeBy(
        [1n, 2],
        () => 0,
        (r) => r[name](),
      ),
    ).toThrow(TypeError);
  }
  expect(plain.rolling([1, "a"], 1, (r) => r.max())).toEqual([1, "a"]);
  expect(() => plain.rolling([1, "a"], 2, (r) => r.max())).toThrow("cannot compare");
});

test("a callback may return the same object each time, changed", () => {
  const day = new Date(0);
  const of = (time) => {
    day.setTime(time);
    return day;
  };
  expect(plain.summarize([1, NaN, 3], (r) => r.count({ of }))).toBe(2);
  expect(
    plain
      .summarizeBy(
        [1, NaN, 3],
        () => 0,
        (r) => r.count({ of }),
      )
      .get(0),
  ).toBe(2);
});

test("the lanes for windows over an array agree with the items one by one", () => {
  const stretches = fc.array(
    fc.tuple(
      fc.constantFrom(0, 0, 0.1, 100, 1e9, -1e15, 1e-160, 1e140, 1e160, NaN, Infinity),
      fc.constantFrom(0, 1e-9, 1e-3, 1, 1e6),
      fc.integer({ min: 1, max: 40 }),
    ),
    { minLength: 1, maxLength: 6 },
  );
  const names = fc.constantFrom(
    "sum",
    "mean",
    "variance",
    "stdev",
    "variance",
    "stdev",
    "min",
    "argmax",
  );
  fc.assert(
    fc.property(
      stretches,
      names,
      fc.integer({ min: 1, max: 60 }),
      fc.boolean(),
      (parts, name, size, flag) => {
        const values = parts.flatMap(([level, noise, length]) =>
          Array.from({ length }, (_, i) => level + noise * Math.sin(i * i)),
        );
        const own = {
          variance: { population: flag },
          stdev: { population: flag },
          argmax: { last: flag },
        }[name];
        const plan = (r) => r[name]({ missing: "skip", default: "none", ...own });
        expect(plain.rolling(values, size, plan)).toEqual(
          plain.rolling(values.values(), size, plan),
        );
        expect(plain.running(values, plan)).toEqual(plain.running(values.values(), plan));
      },
    ),
    { numRuns: 400 },
  );
});
