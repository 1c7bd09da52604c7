import { expect, test } from "vitest";
import { WideSum } from "../../src/values/wide-sum.ts";
import { exactSum } from "../support/exact.ts";
import { callsTo } from "../support/steps.ts";

function wideSumOf(terms: number[]) {
  const total = new WideSum();
  for (const term of terms) total.add(term);
  return total;
}

test("a crumb far below breaks a tie, and changes nothing near one, at any alignment", () => {
  for (let shift = -1000; shift < -968; shift++) {
    for (const rest of [0.25, 0.375, 0.5, 1.5, -0.5]) {
      for (const crumb of [0, Number.MIN_VALUE, -Number.MIN_VALUE]) {
        const terms = [3 * 2 ** (shift + 51), rest * 2 ** shift, crumb];
        expect(wideSumOf(terms).value()).toBe(exactSum(terms));
      }
    }
  }
});

test("its terms are the digits that are not zero, and a few need no carry", () => {
  const { answer, calls } = callsTo(WideSum.prototype, "carry", () =>
    wideSumOf([2 ** 14, 2 ** 78]),
  );
  expect([answer.terms(), calls]).toEqual([
    [
      [1, 14],
      [1, 78],
    ],
    0,
  ]);
});

test("a wide sum loses no bit to more terms than a digit could hold without a carry", () => {
  const [term, count] = [2 - Number.EPSILON, 2 ** 22];
  const total = new WideSum();
  for (let i = 0; i < count; i++) total.add(term);
  total.add(-term * count);
  expect(total.value()).toBe(0);
});
