import Decimal from "decimal.js";
import { countFrom, EmptyError, rolling, running, UnboundedError } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import { REDUCTIONS } from "../../src/reductions/catalogue.js";
import { Average } from "../../src/reductions/statistics/mean.js";
import { Spread } from "../../src/reductions/statistics/spread.js";
import { Moments } from "../../src/values/moments.js";
import { expectError, from } from "../support/calls.js";

const total = (r) => r.sum();

test("an item that has left has no effect", () => {
  expect(rolling([7e8, 0.5, 0, 0, 0], 3, (r) => r.stdev()).at(-1)).toBe(0);
  expect(rolling([1e17, 1, 2, NaN, Infinity, -Infinity, 3, 4], 2, total)).toEqual([
    1e17,
    1e17,
    3,
    NaN,
    NaN,
    NaN,
    -Infinity,
    7,
  ]);
});

test("short windows are null with partial: false, and are then never asked", () => {
  expect(rolling([1, 2, 4], 2, total, { partial: false })).toEqual([null, 3, 6]);
  expect(rolling([1, 2], 1e15, total, { partial: true })).toEqual([1, 3]);
  const plan = (r) => ({ top: r.max({ missing: "skip" }) });
  expect(rolling([null, 2], 2, plan, { partial: false })).toEqual([null, { top: 2 }]);
  expectError(
    () => rolling([1, null, null], 2, plan),
    EmptyError,
    'step "top" of the window that ends at item 2',
  );
});

test("objects are added anew for each window, and a fold of rolling may change its value", () => {
  const sums = rolling(
    [1, 2, 4].map((x) => new Decimal(x)),
    2,
    total,
  );
  expect(sums.map(Number)).toEqual([1, 3, 6]);
  const plan = (r) =>
    r.fold(
      () => new Set(),
      (set, x) => set.add(x),
    );
  expect(rolling([1, 2, 4], 2, plan)).toEqual([new Set([1]), new Set([1, 2]), new Set([2, 4])]);
});

test.each([0, -1, 1.5, NaN, Infinity, "3", undefined, 2n])(
  "a size of %s is a RangeError",
  (size) => {
    expectError(() => rolling([], size, total), RangeError, from("rolling"), "positive integer");
  },
);

test("an endless source is refused at once", () => {
  expectError(() => rolling(countFrom(), 2, total), UnboundedError);
  expectError(() => running(countFrom(), total), UnboundedError);
});

describe("over", () => {
  const sums = (times, size, options = {}) =>
    rolling(
      times.map((at, i) => ({ at, v: 2 ** i })),
      size,
      (r) => r.sum({ of: "v" }),
      { over: "at", ...options },
    );

  test("a window is the item and those before it that lie less than size back", () => {
    expect(sums([0, 1, 9], 5)).toEqual([1, 3, 4]);
    expect(sums([0, 0, 0.5, 0.5], 0.5)).toEqual([1, 3, 4, 12]);
    expect(
      sums(
        [0, 999, 1000].map((time) => new Date(time)),
        1000,
      ),
    ).toEqual([1, 3, 6]);
    expect(sums([-Infinity, 0, Infinity, Infinity], 1)).toEqual([1, 2, 4, 12]);
  });

  test.each([
    [[1, 3, 2], RangeError, "below"],
    [[1, 2, null], TypeError, "missing value"],
    [[1, 2, NaN], TypeError, "missing value"],
    [[new Date(1), new Date(2), new Date(NaN)], TypeError, "invalid"],
    [[1, 2, "3"], TypeError, "a number or a date"],
    [[1, 2, new Date(3)], TypeError, "both"],
  ])("the keys %s are an error with its position", (times, Kind, cause) => {
    expectError(() => sums(times, 5), Kind, from("rolling"), cause, "(item 2)");
  });

  test("its options are checked", () => {
    expectError(() => sums([], 5, { partial: false }), TypeError, "does not go with");
    expectError(() => sums([1], 5, { over: "At" }), TypeError, 'as it stands: "at"');
    expectError(() => sums([], 0), RangeError, "positive number");
    expectError(() => rolling([], 1, total, { partial: 0 }), TypeError, "boolean");
  });
});

describe("costs", () => {
  const COUNT = 3000;
  const ORDERS = {
    random: (i) => Math.sin(i * i),
    rising: (i) => i,
    falling: (i) => -i,
    tied: () => 1,
  };
  const itemsOf = (order) => Array.from({ length: COUNT }, (_, i) => order(i));

  function comparisons(call, plan) {
    let count = 0;
    call((r) => plan(r, (a, b) => ++count && a - b));
    return count;
  }

  describe.each(Object.entries(ORDERS))("on %s items", (_, order) => {
    const items = itemsOf(order);
    const calls = [(plan) => rolling(items, 1024, plan), (plan) => running(items, plan)];

    test.each(["min", "max", "argmin", "argmax", "minmax"])(
      "%s compares a few times an item",
      (name) => {
        for (const call of calls) {
          const count = comparisons(call, (r, compare) => r[name]({ compare }));
          expect(count).toBeLessThanOrEqual((name === "minmax" ? 5 : 2) * COUNT);
        }
      },
    );

    test("a quantile compares O(log size) times an item", () => {
      for (const call of calls) {
        const count = comparisons(call, (r, compare) => r.median({ compare, method: "lower" }));
        expect(count).toBeLessThanOrEqual(5 * 10 * COUNT);
      }
    });
  });

  test.each([
    ["mean", Average],
    ["stdev", Spread],
  ])("%s adds each item once", (name, Class) => {
    const add = vi.spyOn(Class.prototype, "add");
    rolling(itemsOf(ORDERS.random).with(50, NaN).with(70, Infinity), 1024, (r) => r[name]());
    const count = add.mock.calls.length;
    add.mockRestore();
    expect(count).toBe(COUNT);
  });

  test("the lane of stdev adds each item exactly once at most, and few of ordinary data", () => {
    const exactAdds = (items) => {
      const add = vi.spyOn(Moments.prototype, "add");
      rolling(items, 64, (r) => r.stdev());
      const count = add.mock.calls.filter(([, sign]) => sign > 0).length;
      add.mockRestore();
      return count;
    };
    for (const order of [ORDERS.random, ORDERS.tied, (i) => 1e9 + ORDERS.random(i)]) {
      expect(exactAdds(itemsOf(order))).toBeLessThan(200);
    }
    expect(exactAdds(itemsOf(ORDERS.random).with(9, 1e100))).toBeLessThan(400);
    expect(exactAdds(itemsOf((i) => ORDERS.random(i) * 1e-200))).toBe(COUNT);
  });

  test.each(["sum", "variance", "any", "all", "count", "len"])("%s never starts over", (name) => {
    const start = vi.spyOn(
      REDUCTIONS.find((reduction) => reduction.name === name),
      "start",
    );
    for (const items of [itemsOf(ORDERS.random).with(9, NaN), itemsOf(BigInt)])
      rolling(items, 64, (r) => r[name]());
    const count = start.mock.calls.length;
    start.mockRestore();
    expect(count).toBe(2);
  });
});

test("a name that the first rows lack may yet be right", () => {
  const rows = [{ id: 1 }, { id: 2, v: 4 }];
  const plan = (more) => (r) => r.mean({ of: "v", missing: "skip", ...more });
  expectError(
    () => running(rows, plan({})),
    EmptyError,
    "if later items have it, give a { default }",
  );
  expect(running(rows, plan({ default: null }))).toEqual([null, 4]);
});
