import { protocol, register } from "shortfold";
import { expect, onTestFinished, test } from "vitest";
import { extremeOfFew } from "../../src/scans/few-numbers.ts";
import { bare } from "./support.ts";

const ends = (...args) => [extremeOfFew(args, -1), extremeOfFew(args, 1)];
const NEITHER = [undefined, undefined];

test("a few numbers are answered at once, as an array or as the arguments", () => {
  expect([ends([3, 9, 1, 5]), ends(3, 9, 1, 5), ends([4])]).toEqual([
    [1, 9],
    [1, 9],
    [4, 4],
  ]);
});

test("the first of equal numbers wins", () => {
  expect([ends(0, -0), ends(-0, 0)]).toEqual([
    [0, 0],
    [-0, -0],
  ]);
});

test("a few are fewer than 48", () => {
  expect([ends(bare(47)), ends(bare(48))]).toEqual([[0.5, 46.5], NEITHER]);
});

test("anything but numbers is left to the general route", () => {
  for (const items of [[], ["1"], ["1", 2], [1, "2"], [1, 2n], [1, NaN], [1, , 2], new Set([1])]) {
    expect(ends(items)).toEqual(NEITHER);
  }
  expect(ends([1, 2], { last: true })).toEqual(NEITHER);
});

test("so is a subclass of Array that is registered", () => {
  class List extends Array {}
  expect(ends(List.of(1, 2))).toEqual([1, 2]);
  onTestFinished(register(List, { items: () => [] }));
  expect(ends(List.of(1, 2))).toEqual(NEITHER);
});

test("so is an array with a hook, an iterator or an at of its own", () => {
  for (const name of [protocol.min, protocol.max, Symbol.iterator, "at"]) {
    expect(ends(Object.assign([1, 2], { [name]: () => 9 }))).toEqual(NEITHER);
  }
});

test("a registration that cannot reach an array does not get in the way", () => {
  onTestFinished(register(class {}, { max: () => 9 }));
  expect(ends([1, 2])).toEqual([1, 2]);
});

test("nor does one for arrays, once it is undone", () => {
  onTestFinished(register(class {}, { max: () => 9 }));
  register(Array, { max: () => 9 })();
  expect(ends([1, 2])).toEqual([1, 2]);
});
