// Inputs that other libraries got wrong, each on every route that can carry it.
import Decimal from "decimal.js";
import { clamp, EmptyError, sum } from "shortfold";
import { expect, test } from "vitest";
import { expectError } from "./support/calls.ts";
import { expectEverywhere } from "./support/routes.ts";

const invalid = new Date(NaN);
const sevens = Array(3e5).fill(7);
const [nine, ten] = [new Decimal(9), new Decimal(10)];
const skip = { missing: "skip" };

// biome-ignore format: a row is a reduction, its items, its options and the answer
const CASES = {
  "a long array does not overflow the stack": [
    ["max", sevens, undefined, 7],
  ],
  "an empty input does not leak undefined": [
    ["max", [], undefined, EmptyError],
    ["min", [], undefined, EmptyError],
    ["max", [], { default: 0 }, 0],
  ],
  "no seed of zero beats the data": [
    ["max", [-8, -4], undefined, -4],
    ["min", [8, 4], undefined, 4],
  ],
  "the place of a NaN does not change the answer": [
    ["max", [NaN, 4], undefined, NaN],
    ["max", [4, NaN], undefined, NaN],
    ["min", [4, NaN], undefined, NaN],
    ["max", [NaN, 4], skip, 4],
    ["max", [4, NaN], skip, 4],
  ],
  "nor does the place of an invalid date": [
    ["max", [new Date(5), invalid], undefined, invalid],
    ["max", [invalid, new Date(5)], undefined, invalid],
    ["min", [new Date(5), invalid], undefined, invalid],
  ],
  "null does not turn into 1970": [
    ["min", [new Date(9), null], undefined, TypeError],
    ["max", [null, new Date(9)], undefined, TypeError],
  ],
  "a text placeholder does not take both ends": [
    ["minmax", ["?", 8, 2], undefined, TypeError],
  ],
  "numbers loaded as text are text until a key converts them": [
    ["max", ["8", "30"], undefined, "8"],
    ["max", ["8", "30"], { key: Number }, "30"],
  ],
  "arrays are not compared as text": [
    ["sorted", [[1, -3], [1, -7]], undefined, [[1, -7], [1, -3]]],
  ],
  "decimals are not compared as text": [
    ["max", [nine, ten], undefined, ten],
    ["min", [ten, nine], undefined, nine],
  ],
  "strings are in code point order, not UTF-16 order": [
    ["max", ["\uFF5E", "\u{1F600}"], undefined, "\u{1F600}"],
    ["sorted", ["\u{1F600}", "\uFF5E"], undefined, ["\uFF5E", "\u{1F600}"]],
  ],
  "max and min break ties alike": [
    ["max", ["ab", "cd"], { key: "length" }, "ab"],
    ["min", ["ab", "cd"], { key: "length" }, "ab"],
  ],
  "sum does not concatenate": [
    ["sum", [4, "5"], undefined, TypeError],
  ],
  "sum takes bigints": [
    ["sum", [2n ** 64n, 1n], undefined, 18446744073709551617n],
  ],
  "an empty sum has the zero that it is given": [
    ["sum", [], { initial: 0n }, 0n],
  ],
  "bigints and numbers compare": [
    ["max", [4n, 4.5], undefined, 4.5],
    ["min", [4.5, 4n], undefined, 4n],
  ],
  "a sum is exact, not decimal": [
    ["sum", [0.1, 0.2], undefined, 0.30000000000000004],
    ["sum", [1e100, 1, -1e100], undefined, 1],
  ],
  "overflow on the way does no harm": [
    ["sum", [1e308, 1e308, -1e308], undefined, 1e308],
  ],
  "integers do not wrap around": [
    ["sum", [2e9, 2e9], undefined, 4e9],
    ["product", [2e9, 2e9], undefined, 4e18],
  ],
  "NaN does not crowd the top of a ranking": [
    ["nlargest", [2, NaN, 7], undefined, [7]],
    ["nsmallest", [NaN, 2, 7], undefined, [2]],
  ],
  "reversing does not flip ties": [
    ["sorted", ["a", "b"], { key: () => 0, reverse: true }, ["a", "b"]],
  ],
  "the position of a tied extreme is the first": [
    ["argmax", [1, 8, 8], undefined, 1],
    ["argmin", [8, 1, 1], undefined, 1],
  ],
};

test.each(Object.keys(CASES))("%s", async (title) => {
  for (const [name, items, options, expected] of CASES[title]) {
    await expectEverywhere(name, items, options, expected, 1);
  }
});

test("bounds the wrong way round are refused", () => {
  expectError(() => clamp(5, 9, 1), RangeError);
});

test("a long array does not overflow the stack of sum", () => {
  expect(sum(sevens)).toBe(21e5);
});
