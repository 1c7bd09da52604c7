import fc from "fast-check";
import { describe, test } from "vitest";
import {
  bigints,
  callsOf,
  dates,
  finiteNumbers,
  itemsOf,
  longList,
  numbers,
  orAbsent,
  shortList,
  smallIntegers,
  strings,
  tuples,
} from "../support/arbitraries.ts";
import { CHOOSERS, REDUCTIONS } from "../support/calls.ts";
import { expectAgreement, GENERAL_ROUTES, TYPED_ROUTES } from "../support/routes.ts";

const agree = (routes, lists, calls) =>
  fc.assert(
    fc.asyncProperty(lists, calls, async (items, { name, options, n }) => {
      for (const route of routes) {
        if (!route.kind && route.carries?.(items, name, options) === false) continue;
        await expectAgreement(route, name, items, options, n);
      }
    }),
  );

const negate = (value) => (value === null || value === undefined ? value : -value);
const parity = (value) => (value === null || value === undefined ? value : Number(value) % 2);
const selectors = { of: fc.constant(negate), key: fc.constant(parity) };

describe.each(REDUCTIONS)("%s gives the reference's answer on every route", (name) => {
  const calls = (initial) => callsOf([name], { ...selectors, initial });

  test("for numbers", () => agree(GENERAL_ROUTES, shortList(numbers), calls(numbers)));

  test("for bigints", () => agree(GENERAL_ROUTES, shortList(bigints), calls(bigints)));

  test("for numbers with missing values", () =>
    agree(GENERAL_ROUTES, shortList(orAbsent(numbers)), calls(numbers)));

  test("for numbers, bigints and booleans together", () => {
    const item = fc.oneof(numbers, smallIntegers.map(BigInt), fc.boolean());
    return agree(GENERAL_ROUTES, shortList(item), callsOf([name], {}));
  });

  test("for a property of records", () => {
    const rows = shortList(orAbsent(fc.record({ size: orAbsent(numbers) })));
    const option = CHOOSERS.includes(name) ? "key" : "of";
    const withSelector = callsOf([name], {}).map((call) => ({
      ...call,
      options: name === "len" ? {} : { ...call.options, [option]: "size" },
    }));
    return agree(GENERAL_ROUTES, rows, withSelector);
  });
});

describe.each(CHOOSERS)("%s chooses the reference's item on every route", (name) => {
  test.each(Object.entries({ strings, dates, tuples }))("among %s", (_, item) =>
    agree(GENERAL_ROUTES, shortList(orAbsent(item)), callsOf([name], { initial: item })),
  );
});

describe("a long array gives the reference's answer", () => {
  const arrays = GENERAL_ROUTES.filter(({ name }) => /^(an|a holey) array$/.test(name));

  test.each([
    ["small integers", smallIntegers, smallIntegers],
    ["numbers", finiteNumbers, numbers],
    ["numbers and a few missing ones", finiteNumbers, fc.constantFrom(null, undefined, NaN)],
    ["numbers and a few other kinds", smallIntegers, fc.constantFrom(true, false, 9n, -9n)],
  ])("for %s", (_, common, rare) =>
    agree(arrays, longList(common, rare), callsOf(REDUCTIONS, { ...selectors, initial: common })),
  );

  test("for strings", () => agree(arrays, longList(strings), callsOf(CHOOSERS.slice(0, 5), {})));
});

describe.each([...new Set(TYPED_ROUTES.map(({ kind }) => kind))])(
  "$name gives the reference's answer, with WebAssembly or not",
  (kind) => {
    const routes = TYPED_ROUTES.filter((route) => route.kind === kind);
    const item = itemsOf(kind);
    const common = item.filter((value) => value > kind.low && value < kind.high);

    test("when it is short", () =>
      agree(routes, shortList(item), callsOf(REDUCTIONS, { ...selectors, initial: item })));

    test("when it is long", () => {
      const names = ["min", "max", "minmax", "argmin", "argmax", "sum"];
      const calls = fc.oneof(
        { arbitrary: callsOf(names, { initial: item }), weight: 5 },
        { arbitrary: callsOf(REDUCTIONS, selectors), weight: 1 },
      );
      return agree(routes, longList(common, item), calls);
    });
  },
);
