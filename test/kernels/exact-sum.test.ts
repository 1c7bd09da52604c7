// The kernel trusts its low part only where the items span few enough binades. These blocks lie on
// both sides of that limit, and any bit that were lost would show.
import fc from "fast-check";
import { allocate, sum } from "shortfold";
import { describe, expect, test } from "vitest";
import { randomFrom } from "../support/arbitraries.ts";
import { exactSum } from "../support/exact.ts";

const BLOCK = 2048;

describe.each([1, -1])("with small items of sign %i", (sign) => {
  test("the sum is right at any distance from a tie", () => {
    // Each small item goes whole into the low part, whose bits are too few for them.
    const block = [1.5, ...Array(BLOCK - 1).fill(sign * (2 ** -39 + 2 ** -85 + 2 ** -86))];
    const rest = exactSum([...block, -exactSum(block)]);
    const nudges = Array.from({ length: 70 }, (_, i) => 2 ** (-125 + i)).flatMap((x) => [x, -x]);
    for (const nudge of [0, ...nudges]) {
      const terms = [...block, -rest, 2 ** -53, nudge];
      expect([sum(terms), sum(Float64Array.from(terms))]).toEqual(Array(2).fill(exactSum(terms)));
    }
  });

  test.each([
    [Float64Array, 52],
    [Float32Array, 23],
  ])("the last bit of the smallest item of a %o counts, however far down it lies", (Type, bits) => {
    const length = 16384 / Type.BYTES_PER_ELEMENT;
    for (let drop = 10; drop < 90; drop++) {
      // The others leave the low part as large as it can be, in one direction.
      const items = new Type(length).fill(sign * 2 ** -38 * 0.99).fill(1.5, 0, 1);
      items[length - 9] = sign * 2 ** -drop * (1 + 2 ** -bits);
      expect(sum(items, { initial: -exactSum(items) })).toBe(
        exactSum([...items, -exactSum(items)]),
      );
    }
  });
});

test("a subnormal whose top half is zero is not taken for a zero", () => {
  const items = new Float64Array(128).map((_, i) => (i % 2 ? -1 : 1));
  items.set([5e-324, 0], 100);
  expect(sum(items)).toBe(5e-324);
});

test("blocks of any width, that cancel, keep every bit and are left as they were", () => {
  const room = allocate(Float64Array, 5000);
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 2040 }), fc.nat(4900), (seed, width, more) => {
      const random = randomFrom(seed);
      const lowest = -1074 + Math.floor(random() * (2090 - width));
      const terms = Array.from({ length: 64 + more }, () =>
        random() < 0.01
          ? NaN
          : (random() + random() * 2 ** -30 - 0.5) * 2 ** (lowest + random() * width),
      );
      const present = terms.filter((term) => term === term);
      const initial = -exactSum(present);
      fc.pre(Number.isFinite(initial));
      room.set(terms);
      for (const items of [Float64Array.from(terms), room.subarray(0, terms.length)]) {
        expect(sum(items, { initial, missing: "skip" })).toBe(exactSum([...present, initial]));
      }
      expect([...room.subarray(0, terms.length)]).toEqual(terms);
    }),
    { numRuns: 40 },
  );
});
