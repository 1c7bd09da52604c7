import { setFlagsFromString } from "node:v8";
import fc from "fast-check";
import * as shortfold from "shortfold";
import { describe, expect, test } from "vitest";
import {
  callsOf,
  dates,
  finiteNumbers,
  numbers,
  orAbsent,
  randomFrom,
  smallIntegers,
  strings,
} from "../support/arbitraries.ts";
import { call, EXTREMES, RANKINGS, REDUCTIONS } from "../support/calls.ts";
import { expectAgreement, type Route } from "../support/routes.ts";

const { argmax, argmin, max, min, minmax, nlargest, protocol, register, sum } = shortfold;

setFlagsFromString("--allow-natives-syntax");
const holdsDoubles = new Function("array", "return %HasDoubleElements(array)");

/** An array of bare doubles, with a hole for each undefined. */
function unboxed(items) {
  const array = JSON.parse(`[${items.map(() => 0.5)}]`);
  items.forEach((item, i) => {
    if (item === undefined) delete array[i];
    else array[i] = item;
  });
  expect(holdsDoubles(array)).toBe(true);
  return array;
}

const route = (name, source): Route => ({ name, library: shortfold, source });
const BARE = route("an array of doubles", unboxed);
const TYPED = route("a Float64Array", (items) => Float64Array.from(items));
const ARRAY = route("an array", (items) => [...items]);

const SHAPES = [
  (random) => random() - 0.5,
  (random) => Math.round(random() * 2 - 1),
  (_, i) => i - 100,
  (_, i) => 100 - i,
  (_, i) => Math.sin(i / 900),
  () => -Infinity,
  () => NaN,
];

/** Lengths around the shortest that the loops take, and around their blocks. */
const shaped = (rare) =>
  fc
    .record({
      shape: fc.constantFrom(...SHAPES),
      length: fc.constantFrom(
        11,
        13,
        48,
        63,
        64,
        65,
        70,
        129,
        300,
        1023,
        1025,
        2049,
        4100,
        8193,
        10_243,
      ),
      planted: fc.array(fc.tuple(fc.nat(), rare), { maxLength: 3 }),
      seed: fc.nat(),
    })
    .map(({ shape, length, planted, seed }) => {
      const random = randomFrom(seed);
      const items = Array.from({ length }, (_, i) => shape(random, i));
      for (const [position, item] of planted) items[position % length] = item;
      return items;
    });

const agree = (chosen: Route, lists, calls) =>
  fc.assert(
    fc.asyncProperty(lists, calls, (items, { name, options, n }) =>
      expectAgreement(chosen, name, items, options, n),
    ),
  );

describe("the loops for numbers give the reference's answer", () => {
  const orHole = fc.oneof(numbers, fc.constantFrom(undefined, NaN, -0));

  test.each([[EXTREMES], [RANKINGS], [["sum"]], [["any", "all"]]])("for %s", (names) =>
    agree(BARE, shaped(orHole), callsOf(names, { initial: finiteNumbers })),
  );

  test("for the rankings of a typed array", () =>
    agree(TYPED, shaped(numbers), callsOf(RANKINGS, {})));

  test("with the extreme, a tie, a NaN or a hole at any position", () => {
    for (let at = 0; at < 75; at++) {
      const planted = (item) => unboxed(Array(75).fill(1).with(at, item));
      expect([argmax(planted(2)), argmin(planted(0))]).toEqual([at, at]);
      expect(argmax(planted(2).with(40, 2), { last: true })).toBe(Math.max(at, 40));
      expect([argmin(planted(NaN)), sum(planted(NaN))]).toEqual([at, NaN]);
      expect(sum(planted(undefined), { missing: "skip" })).toBe(74);
      expect(() => max(planted(undefined))).toThrow(`(item ${at})`);
    }
  });
});

describe("an array whose keys change kind on the way gives the reference's answer", () => {
  const runs = (...kinds) =>
    fc
      .array(fc.oneof(...kinds.map((kind) => fc.array(kind, { maxLength: 6 }))), { maxLength: 5 })
      .map((parts) => parts.flat());
  class Stamp extends Date {}
  const stamps = smallIntegers.map((time) => new Stamp(time));

  test.each([
    ["numbers", runs(numbers, smallIntegers.map(BigInt), fc.boolean(), orAbsent(numbers))],
    ["dates", runs(dates, stamps, orAbsent(dates))],
    ["strings", runs(strings, orAbsent(strings))],
  ])("among %s", async (_, lists) => {
    await agree(ARRAY, lists, callsOf(EXTREMES, {}));
    const rows = lists.map((keys) => keys.map((key) => ({ key })));
    const byKey = callsOf(EXTREMES, {}).map((made) => ({
      ...made,
      options: { ...made.options, key: "key" },
    }));
    await agree(ARRAY, rows, byKey);
  });

  test.each([
    ["numbers", (x) => x, fc.oneof(numbers, smallIntegers.map(BigInt))],
    ["dates", (x) => new Date(x * 9), fc.oneof(dates, stamps)],
    ["strings", (x) => `${Math.round(x * 9)}`, strings],
  ])("and so does a long one of %s, for the extremes and for top-k", async (_, make, rare) => {
    const BOX = Symbol();
    const rows = shaped(orAbsent(rare).map((key) => ({ [BOX]: key }))).map((items) =>
      items.slice(0, 2100).map((x, id) => ({ id, key: typeof x === "number" ? make(x) : x[BOX] })),
    );
    const calls = fc
      .tuple(callsOf([...EXTREMES, ...RANKINGS], {}), fc.constantFrom("key", "of"))
      .map(([made, option]) => ({ ...made, options: { ...made.options, [option]: "key" } }));
    await agree(ARRAY, rows, calls);
  });

  test("and an error names the first item that does not fit", () => {
    expect(() => max([1, 5, 3, "a", "b"])).toThrow("a string with a number (item 3)");
    expect(() => max(["a", "c", 1, 2])).toThrow("a number with a string (item 2)");
    expect(() => max([new Date(1), new Date(2), 3])).toThrow("(item 2)");
  });
});

test("a date's own or registered order is honoured in a run of dates", () => {
  const list = [1, 2, 3].map((time) => new Date(time));
  const undo = register(Date, { compare: (a, b) => b - a });
  const registered = max(list);
  undo();
  expect(registered).toBe(list[0]);
  list[1][protocol.compare] = (other) => (other === list[1] ? 0 : 1);
  expect(max(list)).toBe(list[1]);
});

test("a few numbers still go to a hook, a registration or an iterator of their own", () => {
  expect(max(Object.assign([1, 2], { [protocol.max]: () => 9 }))).toBe(9);
  expect(min(Object.assign([1, 2], { [Symbol.iterator]: () => [7].values() }))).toBe(7);
  for (const Class of [Array, Object]) {
    const undo = register(Class, { max: () => 9 });
    const answer = max([1, 2]);
    undo();
    expect([answer, max([1, 2])]).toEqual([9, 2]);
  }
});

test("no call boxes an array of doubles, whatever the loops have seen before", () => {
  const random = randomFrom(1);
  const doubles = (length) => unboxed(Array.from({ length }, random));
  const others = [5, 3000].flatMap((length) => [
    [...doubles(length), null],
    [null, ...doubles(length)],
    [...doubles(length), true],
    doubles(length).map((x) => Math.round(x * 9)),
  ]);
  const arrays = [doubles(5), doubles(3000)];
  for (let round = 0; round < 60; round++) {
    for (const name of REDUCTIONS) {
      const plain = ["any", "all", "len"].includes(name) ? undefined : { missing: "skip" };
      for (const array of [...others, ...arrays]) {
        call(name, array, plain);
        if (plain) call(name, array, { ...plain, of: (x) => x });
      }
    }
    minmax([arrays[1], arrays[1], others[4].slice(0, -1)]);
    for (let i = 0; i < 500; i++) max([arrays[0], others[2]][i % 2]);
    nlargest(3, arrays[1]);
  }
  expect(arrays.map(holdsDoubles)).toEqual([true, true]);
});
