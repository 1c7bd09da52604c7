import fc from "fast-check";
import { explain, max, min, minmax, nlargest, nsmallest, protocol, sorted } from "shortfold";
import * as waiting from "shortfold/async";
import { describe, expect, test, vi } from "vitest";
import { CHOOSERS, call, EXTREMES, expectError, from, RANKINGS } from "../support/calls.ts";
import { expectAgreement, GENERAL_ROUTES } from "../support/routes.ts";

const byLength = (a, b) => String(a).length - String(b).length;

const rowsWith = (...gaps) => {
  const cell = (values) => fc.constantFrom(...values, ...values, ...gaps);
  const row = fc.record({
    number: cell([0, -0, 1, 2.5, -Infinity]),
    text: cell(["", "a", "ab", "\uFF5E", "\u{1F600}"]),
    date: cell([new Date(0), new Date(0), new Date(5)]),
    mixed: cell([1n, 2, true]),
  });
  return fc.array(row, { maxLength: 70, size: "max" });
};
const rows = fc.oneof(rowsWith(), rowsWith(NaN), rowsWith(NaN, null, undefined, new Date(NaN)));
const name = fc.constantFrom("number", "text", "date", "mixed", (row) => row.number);
const entry = fc.oneof(
  name,
  fc.record({ key: name, reverse: fc.boolean() }),
  fc.record({ key: name, reverse: fc.boolean(), compare: fc.constant(byLength) }),
);

test.each(CHOOSERS)(
  "%s by keys with gaps agrees with the reference on every route",
  (reduction) => {
    const isRanking = RANKINGS.includes(reduction);
    const options = fc.record({
      key: fc.oneof(name, fc.array(entry, { minLength: 1, maxLength: 3 })),
      missing: fc.constantFrom(undefined, "skip", "throw", ...(isRanking ? ["first", "last"] : [])),
      ...(isRanking ? {} : { last: fc.boolean() }),
      ...(reduction === "sorted" && { reverse: fc.boolean() }),
    });
    const route = fc.oneof(fc.constant(GENERAL_ROUTES[0]), fc.constantFrom(...GENERAL_ROUTES));
    return fc.assert(
      fc.asyncProperty(route, rows, options, fc.nat(30), (route, items, given, n) =>
        expectAgreement(route, reduction, items, given, n),
      ),
    );
  },
);

describe("a list of keys", () => {
  const pairs = [
    ["x", 1],
    ["y", 2],
    ["y", 1],
  ];

  test("gives each key its own direction, and reverse turns them all", () => {
    const key = [{ key: 0, reverse: true }, 1];
    expect(sorted(pairs, { key })).toEqual([
      ["y", 1],
      ["y", 2],
      ["x", 1],
    ]);
    expect(sorted(pairs, { key, reverse: true })).toEqual([
      ["x", 1],
      ["y", 2],
      ["y", 1],
    ]);
    expect(minmax(pairs, { key })).toEqual([
      ["y", 1],
      ["x", 1],
    ]);
  });

  test("runs after of, sees initial, and serves the items as arguments", () => {
    const boxes = pairs.map((pair) => ({ pair }));
    expect(max(boxes, { of: "pair", key: [1, 0], initial: ["z", 2] })).toEqual(["z", 2]);
    expect(min(...pairs, { key: [{ key: 1, reverse: true }] })).toEqual(["y", 2]);
  });

  test.each(CHOOSERS)("calls each function of %s once an item, with one argument", (reduction) => {
    const [first, second] = [vi.fn((pair) => pair[0]), vi.fn((pair) => pair[1])];
    call(reduction, pairs, { key: [first, { key: second }] });
    for (const key of [first, second]) expect(key.mock.calls).toEqual(pairs.map((pair) => [pair]));
  });

  test("costs minmax three comparisons for two items", () => {
    const compare = vi.fn((a, b) => a - b);
    minmax(
      Array.from({ length: 100 }, (_, i) => [(i * 37) % 100]),
      { key: [{ key: 0, compare }] },
    );
    expect(compare.mock.calls.length).toBeLessThanOrEqual(150);
  });

  test("is awaited key by key, or else refuses a promise", async () => {
    const key = [async (pair) => pair[1], { key: async (pair) => pair[0], reverse: true }];
    expect(await waiting.min(pairs, { key, initial: ["a", 1] })).toEqual(["y", 1]);
    expectError(() => min(pairs, { key }), TypeError, "item 0", "shortfold/async");
  });

  test.each([
    [{ key: [] }, "empty"],
    [{ key: ["a"], compare: byLength }, "does not go with"],
    [{ key: [["a"]] }, "not an array"],
    [{ key: [{ reverse: true }] }, '"key" must be'],
    [{ key: [{ key: "a", reverse: 1 }] }, '"reverse" must be'],
    [{ key: [{ key: "a", compare: "up" }] }, '"compare" must be'],
    [{ key: [{ key: "a", order: "desc" }] }, 'unknown option "order"'],
    [{ key: new Array(1) }, "not undefined"],
  ])("is refused as %j, even for an empty source", (options, cause) => {
    for (const name of CHOOSERS)
      expectError(() => call(name, [], options), TypeError, from(name), cause);
  });
});

describe('missing: "first" and "last"', () => {
  const gaps = [2, null, NaN, 1, undefined];

  test("keep every item, and the gaps in their order, in either direction", () => {
    expect(sorted(gaps, { missing: "last" })).toEqual([1, 2, null, NaN, undefined]);
    expect(sorted(gaps, { missing: "first", reverse: true })).toEqual([null, NaN, undefined, 2, 1]);
    expect(nlargest(3, gaps, { missing: "last" })).toEqual([2, 1, null]);
    expect(nsmallest(2, gaps, { missing: "first" })).toEqual([null, NaN]);
    expect(sorted(Float64Array.of(2, NaN, 1), { missing: "first" })).toEqual([NaN, 1, 2]);
  });

  test("keep the gaps from a comparator", () => {
    const compare = (a, b) => a.toFixed(1).localeCompare(b.toFixed(1));
    expect(sorted(gaps, { compare, missing: "last" })).toEqual([1, 2, null, NaN, undefined]);
  });

  test("keep the rows of a long array whose keys are all missing", () => {
    const blank = Array.from({ length: 3000 }, (_, id) => ({ id, due: null }));
    expect(sorted(blank, { key: "due", missing: "last" })).toEqual(blank);
    expect(nlargest(2, blank, { key: "due", missing: "first" })).toEqual(blank.slice(0, 2));
  });

  test.each([...EXTREMES, "sum", "product"])("are not for %s", (name) => {
    expectError(() => call(name, [], { missing: "last" }), TypeError, '"skip" or "throw"');
  });
});

test("a hook gets a new form of an option only if it lists that form", () => {
  const routeOf = (options, ...accepts) => {
    const hooks = { [protocol.sorted]: () => [], [protocol.accepts]: accepts };
    return explain("sorted", Object.assign([], hooks), options);
  };
  expect(routeOf({ key: ["a"] }, "key").reason).toBe('the hook does not accept "key:list"');
  expect(routeOf({ missing: "last" }, "missing").reason).toMatch('"missing:place"');
  expect(routeOf({ key: ["a"] }, "key:list").route).toBe("scan");
  expect(routeOf({ key: ["a"] }, "key", "key:list").route).toBe("hook");
  expect(routeOf({ missing: "first" }, "missing", "missing:place").route).toBe("hook");
});

test("subtraction serves as a comparator, for infinities and bigints", () => {
  const compare = (a, b) => a - b;
  expect(sorted([Infinity, 4, Infinity], { compare })).toEqual([4, Infinity, Infinity]);
  expect(minmax([2n ** 2000n, 1n, 2n], { compare })).toEqual([1n, 2n ** 2000n]);
  expect(sorted([[2n], [1n]], { key: [{ key: 0, compare }] })).toEqual([[1n], [2n]]);
  expectError(() => sorted([1, NaN], { compare }), TypeError, "compare returned NaN");
});
