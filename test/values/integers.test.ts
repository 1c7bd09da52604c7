import { expect, test } from "vitest";
import { readInteger, splitInteger } from "../../src/values/integers.ts";
import { expectError } from "../support/calls.ts";

const read = (value) => readInteger({ name: "repeat" }, "times", value);

test("an integer argument is taken as it is, and a zero loses its sign", () => {
  expect([3, -3, 0, -0].map(read)).toEqual([3, -3, 0, 0]);
});

test("another number is a RangeError that names the argument", () => {
  for (const value of [1.5, NaN, Infinity]) {
    expectError(() => read(value), RangeError, `repeat: times must be an integer, not ${value}`);
  }
});

test("anything else is a TypeError", () => {
  for (const value of ["3", 3n, true, undefined])
    expectError(() => read(value), TypeError, "times");
});

test("an integer is split into doubles whose exact sum it is", () => {
  expect([splitInteger(0n), splitInteger(-7n)]).toEqual([[0], [-7]]);
  expect(splitInteger(2n ** 120n - 2n ** 60n + 1n)).toEqual([2 ** 120, -(2 ** 60), 1]);
});
