// The exact arithmetic under the statistics: it rounds rightly at a tie, and doubles settle the rest.
import { describe, expect, test } from "vitest";
import { dyadic, roundQuotient, roundRoot } from "../../src/values/dyadic.ts";
import { ExactSum, isExactSum } from "../../src/values/exact-sum.ts";
import { divideSum, Moments } from "../../src/values/moments.ts";
import { between, placeOf, quantilesOf } from "../../src/values/place.ts";
import {
  productError,
  settleQuotient,
  settleRoot,
  settleSpread,
  squareError,
} from "../../src/values/settle.ts";
import { shortSpread } from "../../src/values/short-spread.ts";
import { randomFrom, SHAPES, sample } from "../statistics/data.ts";
import { exactSum, toUnits } from "../support/exact.ts";
import { exactMean, exactQuantile, exactStdev, exactVariance } from "../support/statistics.ts";
import { callsTo, inDoubles, unitsOf } from "../support/steps.ts";

const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;
const SAMPLE = { population: false, root: false };
const POPULATION = { population: true, root: false };
const ORDINARY = ["even", "cents", "small integers"];

const listOf = (shape: string, length: number, seed = 1) =>
  sample(randomFrom(seed), SHAPES[shape], length);

function sumOf(terms: number[]) {
  const sum = new ExactSum();
  for (const term of terms) sum.add(term);
  return sum;
}

function momentsOf(terms: number[]) {
  const moments = new Moments();
  for (const term of terms) moments.add(term, 1);
  return moments;
}

describe("a quotient or a root of bigints", () => {
  /** Odd numbers of 54 bits, each halfway between two doubles. */
  const TIES = [
    1n,
    3n,
    0x5_5555_5555_5555n,
    0xf_3779_b97f_4a7dn,
    2n ** 53n - 3n,
    2n ** 53n - 1n,
  ].map((odd) => 2n ** 53n + odd);

  test.each([
    ["quotient", roundQuotient, 1n],
    ["root", roundRoot, 2n],
  ])("a %s goes to the even side at a tie, and a crumb breaks the tie", (_, round, power) => {
    for (const tie of TIES) {
      for (const divisor of [1n, 3n, 10n ** 20n]) {
        for (const bits of [0, 1, 2, 3, 4, 5, 200, 201]) {
          const digits = (tie ** power * divisor) << BigInt(bits);
          const rounded = [-1n, 0n, 1n].map((crumb) =>
            round({ digits: digits + crumb, exponent: -bits }, divisor),
          );
          expect(rounded).toEqual([tie - 1n, tie, tie + 1n].map(Number));
        }
      }
    }
  });

  test("is what division and Math.sqrt give for doubles, and +0 for none", () => {
    for (const x of [...listOf("from 1e-150 to 1e150", 50), 0, 2, MIN_VALUE, MAX_VALUE]) {
      expect(roundQuotient(dyadic(x), 7n)).toBe(x / 7);
      expect(roundRoot(dyadic(Math.abs(x)), 1n)).toBe(Math.sqrt(Math.abs(x)));
    }
  });
});

describe("an exact sum", () => {
  const restOf = (sum: ExactSum) =>
    sum.spilt().reduce((rest, [digit, at]) => rest + (BigInt(digit) << BigInt(at + 1074)), 0n);

  test.each(["from 1e-150 to 1e150", "near overflow", "halfway, but for a crumb", "cents"])(
    "of terms that are %s is always high + low + rest, with the rest inside the slack",
    (shape) => {
      const terms = listOf(shape, 40);
      const sum = new ExactSum();
      for (const [i, term] of terms.entries()) {
        sum.add(term);
        const sofar = terms.slice(0, i + 1);
        expect(i % 7 === 6 ? sum.tighten() : sum.value()).toBe(exactSum(sofar));
        const rest = restOf(sum);
        expect(unitsOf(sum.high, sum.low) + rest).toBe(unitsOf(...sofar));
        const bound = 2 * sum.slack === Infinity ? Infinity : toUnits(2 * sum.slack);
        expect((rest < 0n ? -rest : rest) <= bound).toBe(true);
      }
    },
  );

  test.each(ORDINARY)("of terms that are %s fits in two doubles", (shape) => {
    const terms = listOf(shape, 200);
    const { answer: sum, calls } = callsTo(ExactSum.prototype, "spill", () => sumOf(terms));
    expect([calls, sum.slack, sum.spilt()]).toEqual([0, 0, []]);
    expect(callsTo(sum, "tighten", () => sum.value())).toEqual({
      answer: exactSum(terms),
      calls: 0,
    });
  });

  test("reads its rest only where that may decide the rounding", () => {
    const read = (...terms) => {
      const sum = sumOf(terms);
      return callsTo(sum, "tighten", () => sum.value());
    };
    expect(read(1, 2 ** -60, 2 ** -200)).toEqual({ answer: 1, calls: 0 });
    expect(read(1, 2 ** -53, 2 ** -200)).toEqual({ answer: 1 + EPSILON, calls: 1 });
    expect(read(1, 2 ** -53, -(2 ** -200))).toEqual({ answer: 1, calls: 1 });
  });

  test("once tightened has the leading bits in high and low, and drops an empty rest", () => {
    const parts = (...terms) => {
      const sum = sumOf(terms);
      sum.tighten();
      return [sum.high, sum.low, sum.slack, sum.rest === undefined];
    };
    expect(parts(1e30, 3, -1e30)).toEqual([3, 0, 0, true]);
    expect(parts(1e60, 1, 1e-60, -1e60)).toEqual([1, 1e-60, 0, true]);
    expect(parts(1e-60, 1, 1e60)).toEqual([1e60, 1, 1e-60, false]);
    expect(parts(2 ** 1000, 1)).toEqual([0, 0, 2 ** 1000, false]);
  });

  test("of two doubles is told from a rounded one, in either order", () => {
    const pairs = [
      [1, EPSILON],
      [1, EPSILON / 2],
      [EPSILON / 2, 1],
      [MAX_VALUE, MAX_VALUE],
    ];
    expect(pairs.map(([a, b]) => isExactSum(a, b))).toEqual([true, false, false, false]);
  });
});

describe("doubles", () => {
  test("give the error of a product exactly", () => {
    const factors = listOf("even", 60);
    for (const [i, a] of factors.entries()) {
      const b = factors.at(i - 1);
      expect(unitsOf(a * b, productError(a, b, a * b)) << 1074n).toBe(toUnits(a) * toUnits(b));
      expect(unitsOf(a * a, squareError(a, a * a)) << 1074n).toBe(toUnits(a) ** 2n);
    }
  });

  test.each(ORDINARY)("settle the statistics of terms that are %s", (shape) => {
    for (const length of [3, 7, 30]) {
      const terms = listOf(shape, length, length);
      const moments = momentsOf(terms);
      const actions = [
        () => divideSum(moments.sum, length),
        () => moments.spread(SAMPLE, 0),
        () => moments.spread({ population: true, root: true }, 2 ** -90),
      ];
      const expected = [exactMean(terms), exactVariance(terms), exactStdev(terms, true)];
      expect(actions.map(inDoubles)).toEqual(expected);
    }
  });

  test("settle a quotient of one double at any size, and a true tie", () => {
    const quotients = [MIN_VALUE, MAX_VALUE, -MIN_VALUE].map((x) => settleQuotient(x, 0, 0, 3));
    expect(quotients).toEqual([0, MAX_VALUE / 3, 0]);
    expect(settleQuotient(3, 3 * 2 ** -53, 0, 3)).toBe(1);
    expect(settleQuotient(3, 9 * 2 ** -53, 0, 3)).toBe(1 + 2 * EPSILON);
  });

  // The value is 1 + 2^-53, a tie, moved by `offset`.
  describe.each([
    ["quotient", (offset, error, n) => settleQuotient(n, n * (2 ** -53 + offset), n * error, n)],
    [
      "root",
      (offset, error, n) =>
        settleRoot(1024 * n * (1 + EPSILON), 2048 * n * offset, 2048 * n * error, n) / 32,
    ],
  ])("settle a %s", (_, settle) => {
    test("just where the error cannot reach a tie", () => {
      for (const n of [1, 2 ** 10, 2 ** 40]) {
        for (const offset of [2 ** -60, 2 ** -90]) {
          for (const error of [0, offset / 16]) {
            expect([settle(offset, error, n), settle(-offset, error, n)]).toEqual([1 + EPSILON, 1]);
          }
          expect([settle(offset, offset, n), settle(-offset, offset, n)]).toEqual([NaN, NaN]);
        }
      }
    });
  });

  test("leave open what is nearer to a tie than their own roundings", () => {
    expect(settleRoot(1 + EPSILON, 2 ** -104, 0, 1)).toBeNaN();
    expect(settleQuotient(1, 2 ** -53 + 2 ** -105, 2 ** -200, 1)).toBeNaN();
    expect(settleQuotient(1, 0, EPSILON, 1)).toBeNaN();
  });

  test("leave open what could overflow or underflow in a product", () => {
    for (const [size, divisor, isOpen] of [
      [2 ** -699, 3, false],
      [2 ** 699, 2 ** 50 - 1, false],
      [2 ** -700, 3, true],
      [2 ** 700, 3, true],
      [1, 2 ** 50, true],
    ]) {
      const low = size * 2 ** -80;
      expect(settleQuotient(-size, low, 0, divisor)).toBe(isOpen ? NaN : -size / divisor);
      expect(Number.isNaN(settleRoot(size, low, 0, divisor))).toBe(isOpen);
    }
    const spreads = [2 ** -700, 2 ** -699, 2 ** 690, 2 ** 700].map((squares) =>
      settleSpread(2, 0, 0, 0, squares, 0, 0, SAMPLE),
    );
    expect(spreads).toEqual([NaN, 2 ** -699, 2 ** 690, NaN]);
  });

  test("settle a spread just where the errors of its two sums cannot matter", () => {
    // Of 1,024 terms with the sum 2^20, so that the variance is 1.5 and its last bit 2^-52.
    const spread = (sumError, squaresError) =>
      settleSpread(1024, 2 ** 20 - 1, 1, sumError, 2 ** 30, 1536, squaresError, POPULATION);
    expect([spread(0, 0), spread(2 ** -58, 0), spread(0, 2 ** -47)]).toEqual([1.5, 1.5, 1.5]);
    expect([spread(2 ** -54, 0), spread(0, 2 ** -43)]).toEqual([NaN, NaN]);
    expect(settleSpread(2, 0, 0, 2 ** -24, 3, 0, 0, POPULATION)).toBeNaN();
    // Here all but the last few bits cancel.
    expect(settleSpread(2, 2 ** 31, 0, 0, 2 ** 61, 3, 0, POPULATION)).toBeNaN();
  });
});

describe("moments", () => {
  const stateOf = ({ count, sum, squares, squareErrors, farSquares }) => [
    count,
    ...[[sum], [squares, squareErrors]].map((sums) =>
      sums.reduce(
        (total, part) =>
          part
            .spilt()
            .reduce((all, [digit, at]) => all + (BigInt(digit) << BigInt(at + 1074)), total) +
          unitsOf(part.high, part.low),
        0n,
      ),
    ),
    farSquares && roundRoot(farSquares, 1n),
  ];

  test.each(["even", "from 1e-150 to 1e150", "halfway, but for a crumb", "with a heavy tail"])(
    "of terms that are %s are the same one by one and all at once",
    (shape) => {
      const terms = listOf(shape, 60);
      const moments = new Moments();
      moments.addAll(Float64Array.of(7, ...terms, NaN, 7), 1, 62, true);
      expect(stateOf(moments)).toEqual(stateOf(momentsOf(terms)));
      expect(moments.spread(SAMPLE, 0)).toBe(exactVariance(terms));
    },
  );

  test("lose no bit all at once where only one of their sums runs out of bits", () => {
    for (const terms of [
      [1, 2 ** -30, 2 ** -60],
      [1, 1 + EPSILON, 1 + 2 ** -30, 2 ** -20 * (1 + EPSILON)],
      [1.1, 1.3, 2 ** -26 * (1 + EPSILON), 2 ** -26 * 1.7],
      [2 ** 450, 2 ** 600],
      [2 ** -450],
    ]) {
      const moments = new Moments();
      moments.addAll(Float64Array.from(terms), 0, terms.length, false);
      expect(stateOf(moments)).toEqual(stateOf(momentsOf(terms)));
    }
  });

  test.each(["far from zero", "small integers"])("take terms that are %s in one loop", (shape) => {
    const moments = new Moments();
    const doubles = Float64Array.from(listOf(shape, 100));
    const { calls } = callsTo(moments, "add", () => moments.addAll(doubles, 0, 100, false));
    expect([calls, moments.count]).toEqual([0, 100]);
  });

  test("are as before once a term of any size has left, and as quick", () => {
    const terms = [1.1, 0, 2.3, 7];
    for (const visitor of [0.3, 1e300, -1e-300]) {
      const moments = momentsOf([...terms, visitor]);
      moments.add(visitor, -1);
      expect(stateOf(moments)).toEqual(stateOf(momentsOf(terms)));
      expect(moments.spread(SAMPLE, 0)).toBe(exactVariance(terms));
    }
    expect(inDoubles(() => momentsOf([0, Infinity, NaN]).spread(SAMPLE, 0))).toBeNaN();
    expect(inDoubles(() => momentsOf([0]).spread(SAMPLE, 0))).toBeNaN();
  });

  test.each([1, 2 ** 460])("give a spread unless an error could change it, at size %d", (size) => {
    const spread = (error) => momentsOf([size, -size]).spread(SAMPLE, error * size * size);
    expect([0, 2 ** -60].map(spread)).toEqual([2 * size * size, 2 * size * size]);
    expect([2 ** -52, 2, 3].map(spread)).toEqual([undefined, undefined, undefined]);
    const equal = momentsOf([size, size]);
    expect([equal.spread(SAMPLE, 0), equal.spread(SAMPLE, MIN_VALUE)]).toEqual([0, undefined]);
  });

  test("give a spread that is a tie but for the crumbs that their sums have spilt", () => {
    // The mean is 0, and the squares over 8 are 2^52 + 1/2 and a crumb.
    const halves = [2 ** 27, 1, 1];
    for (const crumb of [0, 2 ** -100, 1.1 * 2 ** -300]) {
      const terms = [...halves, crumb].flatMap((x) => [x, -x]);
      expect(momentsOf(terms).spread(POPULATION, 0)).toBe(2 ** 52 + (crumb && 1));
    }
  });
});

describe("the spread of a few doubles", () => {
  const spreadOf = (items, population = false, root = false) =>
    shortSpread(Float64Array.of(...items, 1e9), items.length, population, root);

  test.each([...ORDINARY, "far from zero", "far below zero, in few steps"])(
    "that are %s is settled in doubles",
    (shape) => {
      const items = listOf(shape, 30);
      expect([spreadOf(items), spreadOf(items, true, true)]).toEqual([
        exactVariance(items),
        exactStdev(items, true),
      ]);
    },
  );

  test("is right or left open, whatever the first item's distance from the rest", () => {
    for (const offset of [0, 1, 3, 4, 6, 9, 30]) {
      const items = listOf("even", 3, offset + 1).map((x) => x / 100 + offset);
      expect([exactVariance(items), NaN]).toContainEqual(spreadOf(items));
    }
  });

  test("is 0 for equal ones, and NaN for one alone or one that is not finite", () => {
    const lists = [[0, 0], [7, 7, 7], [7], [1, NaN], [Infinity, Infinity]];
    expect(lists.map((items) => spreadOf(items))).toEqual([0, 0, NaN, NaN, NaN]);
    expect(spreadOf([7], true)).toBe(0);
  });

  test("is left open where a square could overflow or underflow", () => {
    const sizes = [2 ** -350, 2 ** -349, 2 ** 349, 2 ** 350];
    expect(sizes.map((size) => spreadOf([0, size]))).toEqual([NaN, 2 ** -699, 2 ** 697, NaN]);
  });

  test("is left open just where it lies within its bound of a tie", () => {
    // The squares over 8 are 2^52 + 1/2 and the crumb, and the bound is about 2^-15 of the last bit.
    const nearTie = (crumb) => spreadOf([0, ...[2 ** 27, 1, 1, crumb].flatMap((x) => [x, -x])]);
    expect([nearTie(2 ** -7), nearTie(2 ** -6)]).toEqual([NaN, 2 ** 52 + 1]);
  });
});

describe("a quantile", () => {
  test("lies at the decimal that was written, and the usual one needs no bigint", () => {
    const at = ({ index, part, whole }) => [index, Number(part) / Number(whole)];
    expect(at(inDoubles(() => placeOf(0.07, 101)))).toEqual([7, 0]);
    expect(at(inDoubles(() => placeOf(0.9999, 3)))).toEqual([1, 0.9998]);
    expect(at(placeOf(0.9999999, 3))).toEqual([1, 0.9999998]);
    expect(at(placeOf(0.9999, 1e15 + 2))).toEqual([9999e11, 0.9999]);
  });

  test("between two ordinary numbers is exact, and needs no bigint", () => {
    for (const pair of [
      [0, 0.7],
      [-0.3, 0],
      [0.1, 0.7],
      [-1e100, 1e-100],
    ]) {
      for (const p of [0.5, 0.3, 0.999, 2 / 3]) {
        const { part, whole } = placeOf(p, 2);
        expect(inDoubles(() => between(...pair, part, whole))).toBe(exactQuantile(pair, p));
      }
    }
  });

  test("between any other two is exact too", () => {
    for (const pair of [
      [-MIN_VALUE, 0],
      [0, 3 * MIN_VALUE],
      [1.1e-310, 1.7e-308],
      [0, 1e-100],
      [MAX_VALUE / 2, MAX_VALUE],
      [-MAX_VALUE, 1],
      [-Infinity, 1],
      [1, Infinity],
      [-Infinity, Infinity],
      [1n, 2n ** 70n],
      [-0, -0],
    ]) {
      const ps = [0, 0.5, 0.3, 0.1234567, 1e-210 / 3];
      const expected = ps.map((p) => exactQuantile(pair, p));
      expect(quantilesOf(ps, "linear", 2, (index) => pair[index])).toEqual(expected);
    }
  });
});
