import { expect, test } from "vitest";
import { WideSum } from "../../src/values/wide-sum.ts";

test("a wide sum loses no bit to more terms than a digit could hold without a carry", () => {
  const [term, count] = [2 - Number.EPSILON, 2 ** 22];
  const total = new WideSum();
  for (let i = 0; i < count; i++) total.add(term);
  total.add(-term * count);
  expect(total.value()).toBe(0);
});
