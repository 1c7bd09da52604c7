import Decimal from "decimal.js";
import { EmptyError, parseNumber, sorted, summarizeBy } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import { expectError } from "../support/calls.js";

const size = (r) => r.len();

describe.each([
  ["an array", (items) => items],
  ["an iterator", (items) => items.values()],
])("of %s", (_, sourceOf) => {
  const sizes = (keys) => summarizeBy(sourceOf(keys.map((key) => ({ key }))), "key", size);

  test("keys are the same as in a Map, in the order in which they appear", () => {
    const groups = sizes([
      "10",
      "b",
      "2",
      1,
      "1",
      true,
      1n,
      "__proto__",
      "constructor",
      1,
      -0,
      0,
      1.5,
      -1,
      2 ** 32 + 1,
    ]);
    expect([...groups]).toEqual([
      ["10", 1],
      ["b", 1],
      ["2", 1],
      [1, 2],
      ["1", 1],
      [true, 1],
      [1n, 1],
      ["__proto__", 1],
      ["constructor", 1],
      [0, 2],
      [1.5, 1],
      [-1, 1],
      [2 ** 32 + 1, 1],
    ]);
    expect(Reflect.ownKeys(groups)).toEqual([]);
    expect(Object.getPrototypeOf(groups)).toBe(Map.prototype);
    expect(sorted(sizes(["b", "a"]), { key: 0 })).toEqual([
      ["a", 1],
      ["b", 1],
    ]);
  });

  test("missing keys of every kind are one group, and not the text", () => {
    const groups = sizes([undefined, "null", NaN, null, new Date(NaN), new Decimal(NaN)]);
    expect([...groups]).toEqual([
      [null, 5],
      ["null", 1],
    ]);
    expect(Reflect.ownKeys(groups)).toEqual([]);
  });

  test("dates, decimals and arrays are the same by value, and stand under the first", () => {
    const [first, other] = [new Date(5), {}];
    const groups = sizes([
      first,
      5,
      new Date(5),
      new Decimal("1.0"),
      new Decimal(1),
      [1, undefined],
      [1, NaN],
      other,
      other,
      {},
    ]);
    expect([...groups.values()]).toEqual([2, 1, 2, 2, 2, 1]);
    expect([...groups.keys()][0]).toBe(first);
    expect([...groups.keys()][3]).toEqual([1, null]);
    expect(
      [new Date(5), new Decimal("1.00"), [1, null], [1, NaN], other, 5].map((key) =>
        groups.get(key),
      ),
    ).toEqual([2, 2, 2, 2, 2, 1]);
    expect([new Date(6), new Decimal(2), [1], {}, null].some((key) => groups.has(key))).toBe(false);
  });

  test("the map can be changed by the same rule, and equals a plain one", () => {
    const groups = sizes([new Date(5), new Date(6)]);
    expect(groups).toStrictEqual(
      new Map([
        [new Date(5), 1],
        [new Date(6), 1],
      ]),
    );
    groups.set(new Date(5), 7).set([1], 8).set([1], 9);
    expect(groups.delete(new Date(6))).toBe(true);
    expect([...structuredClone(groups)]).toEqual([
      [new Date(5), 7],
      [[1], 9],
    ]);
  });

  test("a list makes each key an array", () => {
    const rows = [{ to: "ABE", at: 2024 }, { to: "ABE" }, { to: "ABE", at: 2024 }];
    const groups = summarizeBy(sourceOf(rows), ["to", (row) => row.at], size);
    expect([...groups]).toEqual([
      [["ABE", 2024], 2],
      [["ABE", null], 1],
    ]);
    expect(groups.get(["ABE", 2024])).toBe(2);
    expect([...summarizeBy(sourceOf([[3, 4]]), [1], size)]).toEqual([[[4], 1]]);
  });

  test("a key that is used again for the next item loses no group", () => {
    const day = new Date(0);
    const by = (time) => day.setTime(time) && day;
    expectError(() => summarizeBy(sourceOf([1, 2]), by, size), TypeError, "key was changed");
  });

  test("by is checked", () => {
    const rows = () => sourceOf([{ Origin: "a" }]);
    expectError(() => summarizeBy(rows(), "origin", size), TypeError, 'as it stands: "Origin"');
    expectError(() => summarizeBy(rows(), [], size), TypeError, "empty list");
    expectError(() => summarizeBy(rows(), null, size), TypeError, '"by" must be a function');
    expectError(() => summarizeBy(rows(), async () => 1, size), TypeError, "shortfold/async");
    expect(summarizeBy(sourceOf([{ Origin: "a" }, { origin: "b" }]), "origin", size).size).toBe(2);
    expect(summarizeBy(sourceOf([]), "origin", (r) => r.max())).toEqual(new Map());
  });

  test("an error names the group, and its cure works", () => {
    const rows = [
      { to: "ABE", v: 1 },
      { to: "BOS", v: null },
      { to: "ABE", v: "x" },
    ];
    const mean = (options) =>
      summarizeBy(sourceOf(rows.slice(0, 2)), "to", (r) => ({
        usual: r.mean({ of: "v", ...options }),
      }));
    expectError(
      () => mean({}),
      TypeError,
      'summarizeBy: step "usual" of group "BOS": mean: ',
      "(item 1)",
    );
    expectError(() => mean({ missing: "skip" }), EmptyError, 'group "BOS"', "; give a { default }");
    expect(mean({ missing: "skip", default: null }).get("BOS")).toEqual({ usual: null });
    const plan = (r) => r.sum((row) => parseNumber(row.v));
    expectError(
      () => summarizeBy(sourceOf(rows), ["to", () => new Date(0)], plan),
      TypeError,
      'group ["ABE", 1970-01-01T00:00:00.000Z]',
    );
  });

  test("any stops in each group at the item that decides", () => {
    const test = vi.fn((x) => x > 2);
    const groups = summarizeBy(
      sourceOf([3, 2, 5, 4, 6]),
      (x) => x % 2,
      (r) => r.any(test),
    );
    expect([...groups.values()]).toEqual([true, true]);
    expect(test.mock.calls.flat()).toEqual([3, 2, 4]);
  });

  test("a position is that in the group, and each fold starts afresh", () => {
    const plan = (r) => ({
      at: r.argmax(),
      all: r.fold(
        () => new Set(),
        (set, x) => set.add(x),
      ),
    });
    expect([...summarizeBy(sourceOf([1, 8, 3, 2]), (x) => x % 2, plan).values()]).toEqual([
      { at: 1, all: new Set([1, 3]) },
      { at: 0, all: new Set([8, 2]) },
    ]);
  });
});

test.each(["sorted", "minmax", "max", "argmax"])("an error of %s counts in the source", (name) => {
  const call = () => summarizeBy([0, 0, 0, 1, "x"], Boolean, (r) => r[name]());
  expectError(call, TypeError, "(item 4)");
});

test("a promise in a key is no value", () => {
  expectError(() => summarizeBy([1], (x) => [Promise.resolve(x)], size), TypeError, "promise");
});
