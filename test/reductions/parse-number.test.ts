import fc from "fast-check";
import { minmax, parseNumber } from "shortfold";
import { expect, test } from "vitest";
import { expectError, from } from "../support/calls.ts";

test.each([
  ["0", 0],
  ["-0", -0],
  ["007", 7],
  ["0.5", 0.5],
  [".5", 0.5],
  ["5.", 5],
  ["12.0", 12],
  ["1.2345e+03", 1234.5],
  ["+3", 3],
  ["\u22122.5e\u22121", -0.25],
  ["1E3", 1000],
  ["0e0", 0],
  [" 8\r", 8],
  ["\uFEFF8\u00A0", 8],
  ["Infinity", Infinity],
  ["\u2212Infinity", -Infinity],
  [" NaN", NaN],
  [1.5, 1.5],
  ["", NaN],
  [" \t", NaN],
  ["\u00A0", NaN],
  [null, NaN],
  [undefined, NaN],
])("%j is %d", (cell, number) => expect(parseNumber(cell)).toBe(number));

test.each([
  "1,234",
  "1 234",
  "12,5",
  "1.234,5",
  "1\u00A0234,5",
  "0.25-",
  "#DIV/0!",
  "about 5",
  "1_000",
  "12 kg",
  "$5",
  "5%",
  "(5)",
  "0x1F",
  " 0x1F",
  "0b1",
  "0O7",
  "1e",
  "-",
  ".",
  "--1",
  "- 1",
  "inf",
  "infinity",
  "n/a",
  "5n",
  "\uFF11",
])("%j is a TypeError that quotes it", (cell) => {
  expectError(() => parseNumber(cell), TypeError, from("parseNumber"), `"${cell}"`);
});

test.each([[true], [1n], [new Date(0)], [["1"]]])("%o is a TypeError", (value) => {
  expectError(() => parseNumber(value), TypeError, from("parseNumber"));
});

test("it reads back what a number prints", () => {
  fc.assert(fc.property(fc.double(), (x) => Object.is(parseNumber(` ${x}`), x + 0)));
});

test("a blank cell is missing, and never 0", () => {
  expect(minmax(["", "3", "8"], { of: parseNumber, missing: "skip" })).toEqual([3, 8]);
});
