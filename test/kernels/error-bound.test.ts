// The fast sum is trusted only outside its error bound. These blocks make that error as large as
// they can, and then put a rounding tie inside it, on its edge and beyond it.
import { sum } from "shortfold";
import { describe, expect, test } from "vitest";
import { elementOf } from "../../src/kernels/element.ts";
import { FloatSum } from "../../src/kernels/float-sum.ts";
import { addArray } from "../../src/kernels/plain-sum.ts";
import { addNumbers } from "../../src/kernels/sums.ts";
import { exactSum } from "../support/exact.ts";

const BLOCK = 2048;
/** What the accumulators start at, for items up to 1.5. */
const OFFSET = 2 ** 16;
const BOUND = BLOCK ** 2 * 2 ** -105 * OFFSET;

/**
 * Each small item is under half a unit of the accumulators, so it goes whole into the low part.
 * Its last bits are too fine for that part to keep, and all round the same way.
 */
function lossyBlock(sign: number) {
  const small = sign * (2 ** -39 + 2 ** -85 + 2 ** -86);
  return [1.5, ...Array(BLOCK - 1).fill(small)];
}

const ADDERS = {
  kernel(fast, terms) {
    const items = Float64Array.from(terms);
    addNumbers(fast, items, elementOf(items), false);
  },
  "plain loop": (fast, terms) => addArray(fast, terms, false),
};

const RUNS = Object.keys(ADDERS).flatMap((adder) => [
  [adder, 1],
  [adder, -1],
]);

describe.each(RUNS)("in the %s, with errors of sign %i", (adder, sign) => {
  function fastSum(terms: number[]) {
    const fast = new FloatSum(false);
    ADDERS[adder](fast, terms);
    return fast;
  }
  const block = lossyBlock(sign);
  const rounded = exactSum(block);
  const rest = exactSum([...block, -rounded]);
  /** The exact sum is then halfway between two doubles, but for the nudge. */
  const nearTie = (nudge: number) => [...block, -rest, 2 ** -53, nudge];
  const nudges = Array.from({ length: 70 }, (_, i) => 2 ** (-125 + i)).flatMap((x) => [x, -x]);

  test("the fast sum is off, but by less than its bound", () => {
    const { total } = fastSum(block);
    total.add(-rounded);
    total.add(-rest);
    const error = Math.abs(total.value());
    expect(error).toBeGreaterThan(BOUND / 2 ** 10);
    expect(error).toBeLessThan(BOUND);
  });

  test("it is doubted within the bound of a tie, and trusted well outside", () => {
    for (const nudge of nudges) {
      const settled = fastSum(nearTie(nudge)).settle();
      if (Math.abs(nudge) <= BOUND) expect(settled).toBeUndefined();
      if (Math.abs(nudge) >= 4 * BOUND) expect(settled).toBe(exactSum(nearTie(nudge)));
    }
  });

  test("the sum is right at any distance from the tie, also where the fast one is wrong", () => {
    const lists = [0, ...nudges].map(nearTie);
    expect(lists.some((terms) => fastSum(terms).total.value() !== exactSum(terms))).toBe(true);
    for (const terms of lists) {
      expect([sum(terms), sum(Float64Array.from(terms))]).toEqual(Array(2).fill(exactSum(terms)));
    }
  });
});
