import Decimal from "decimal.js";
import fc from "fast-check";
import { DECLINE, protocol, sum } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import { finiteNumbers, randomFrom } from "../support/arbitraries.ts";
import { expectError, from } from "../support/calls.ts";
import { exactSum } from "../support/exact.ts";
import { HOSTS } from "../support/hosts.ts";

const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;
const HALF = EPSILON / 2;

function expectSum(terms: number[], expected = exactSum(terms)) {
  expect(sum(terms), "an array").toBe(expected);
  expect(sum(terms.values()), "an iterator").toBe(expected);
  expect(
    sum(terms, (term) => term),
    "of",
  ).toBe(expected);
  const doubles = Float64Array.from(terms);
  for (const { name, library } of HOSTS) expect(library.sum(doubles), name).toBe(expected);
}

/** The terms among zeros, `gap` apart, so that they fall into various lanes and blocks. */
function spread(terms: number[], gap: number) {
  const items = Array(1100 + gap * terms.length).fill(0);
  terms.forEach((term, i) => {
    items[i * gap] = term;
  });
  return items;
}

function shuffle(items, random) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

describe("the sum of numbers is exact, rounded once", () => {
  test.each([
    ["cancellation loses nothing", [1e100, 1, 1e-100, -1e100, -1], 1e-100],
    ["a tie rounds down to even", [1, HALF], 1],
    ["a tie rounds up to even", [1 + EPSILON, HALF], 1 + 2 * EPSILON],
    ["the least bit lifts a tie", [1, HALF, MIN_VALUE], 1 + EPSILON],
    ["the least bit drops a tie", [1 + EPSILON, HALF, -MIN_VALUE], 1 + EPSILON],
    ["the gap below a power of two is narrower", [1, -HALF / 2, -MIN_VALUE], 1 - HALF],
    ["integers past 2^53 round once", [2 ** 53, 1, 1], 2 ** 53 + 2],
    ["subnormals add", [MIN_VALUE, MIN_VALUE, MIN_VALUE], 3 * MIN_VALUE],
    ["normals cancel to a subnormal", [2 ** -1022, -(2 ** -1023)], 2 ** -1023],
    [
      "overflow on the way does no harm",
      [MAX_VALUE, MAX_VALUE, MIN_VALUE, -MAX_VALUE, -MAX_VALUE],
      MIN_VALUE,
    ],
    ["overflow at the end is infinite", [MAX_VALUE, MAX_VALUE], Infinity],
    ["a tie at the top overflows", [MAX_VALUE, 2 ** 970], Infinity],
    ["just below that tie does not", [MAX_VALUE, 2 ** 970, -MIN_VALUE], MAX_VALUE],
    ["an infinity beats an overflow", [-MAX_VALUE, -MAX_VALUE, Infinity], Infinity],
    ["opposite infinities give NaN", [Infinity, 1, -Infinity], NaN],
    ["NaN beats an infinity", [Infinity, NaN], NaN],
    ["a zero is positive", [-0, -0], 0],
    ["a zero from cancellation is positive", [-0.1, 0.1], 0],
  ])("%s", (_, terms, expected) => {
    expect(exactSum(terms)).toBe(expected);
    for (const order of [terms, terms.toReversed()]) {
      const negated = order.map((term) => -term);
      expectSum(order, expected);
      expectSum(negated, 0 - expected);
      for (const gap of [1, 2, 8, 2049]) {
        expectSum(spread(order, gap), expected);
        expectSum(spread(negated, gap), 0 - expected);
      }
    }
  });

  test("the reference rounds a pair as the hardware does", () => {
    fc.assert(fc.property(finiteNumbers, finiteNumbers, (a, b) => exactSum([a, b]) === a + b));
  });

  test("for any doubles", () => {
    fc.assert(fc.property(fc.array(fc.double(), { maxLength: 40 }), (terms) => expectSum(terms)));
  });

  test("for near ties at any scale", () => {
    const nudge = fc.tuple(fc.constantFrom(-1, 0, 1), fc.integer({ min: 2, max: 200 }));
    fc.assert(
      fc.property(
        fc.integer({ min: -1000, max: 970 }),
        fc.nat(3),
        nudge,
        fc.nat(9),
        (exponent, low, [sign, below], gap) => {
          const unit = 2 ** exponent;
          const terms = [(2 ** 52 + low) * unit, unit / 2, sign * unit * 2 ** -below];
          expectSum(terms);
          expectSum(spread(terms, gap + 1));
        },
      ),
    );
  });

  const scattered = (length, decades, random) =>
    Array.from(
      { length },
      () => (random() - 0.5 + random() * 2 ** -32) * 10 ** (decades * (random() - 0.5)),
    );
  const decades = fc.constantFrom(0, 5, 20, 60, 600);

  test("for long arrays that span up to 600 orders of magnitude", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1000, max: 4500 }), decades, fc.nat(), (length, span, seed) =>
        expectSum(scattered(length, span, randomFrom(seed))),
      ),
    );
  });

  test("for long arrays that cancel, in any order", () => {
    fc.assert(
      fc.property(
        decades,
        fc.array(finiteNumbers, { maxLength: 3 }),
        fc.nat(),
        (span, rest, seed) => {
          const random = randomFrom(seed);
          const half = scattered(1200, span, random);
          expectSum(
            shuffle([...half, ...half.map((term) => -term), ...rest], random),
            exactSum(rest),
          );
        },
      ),
    );
  });

  test("for floats of single precision", () => {
    fc.assert(
      fc.property(fc.constantFrom(0, 10, 70), fc.nat(), (span, seed) => {
        const floats = Float32Array.from(scattered(4200, span, randomFrom(seed)));
        const expected = exactSum(floats);
        for (const { library } of HOSTS) expect(library.sum(floats)).toBe(expected);
      }),
    );
  });

  test.each([0.1, 2 - EPSILON, -(2 ** 53 - 1), 2 ** 31 - 1, 1e300, MIN_VALUE, -0])(
    "for 2^17 copies of %d",
    (term) => {
      expectSum(Array(2 ** 17).fill(term), term * 2 ** 17 + 0);
    },
  );

  test("for thousands of overflows that come back", () => {
    expectSum([...Array(5000).fill(MAX_VALUE), 0.1, ...Array(5000).fill(-MAX_VALUE)], 0.1);
  });

  test("also when a callback sums", () => {
    const rows = [[1e100, 1, -1e100], Array(2000).fill(0.5), new Float64Array(2000).fill(0.25)];
    expect(sum(rows, sum)).toBe(1501);
  });

  test("also after a sum that failed", () => {
    expectError(() => sum([1e100, 0.1, "a"]), TypeError);
    expect(sum([1e100, 1, -1e100])).toBe(1);
  });
});

describe("other terms", () => {
  test("booleans count as 0 and 1", () => {
    expect([sum([true]), sum([false]), sum([true, 0.5, true])]).toEqual([1, 0, 2.5]);
  });

  test("an empty 64-bit array sums to 0n", () => {
    expect([sum(new BigInt64Array()), sum(new BigUint64Array())]).toEqual([0n, 0n]);
  });

  test("numbers and bigints do not mix", () => {
    for (const terms of [
      [1, 1n],
      [1n, 1],
      [0, 0n],
      [NaN, 1n],
    ]) {
      expectError(() => sum(terms), TypeError, from("sum"), "bigint", "item 1");
    }
    expectError(() => sum(new BigInt64Array(2000), { initial: 0 }), TypeError, from("sum"));
    expectError(() => sum(new Int8Array(2000), { initial: 0n }), TypeError, from("sum"));
  });

  test("anything else is refused, even alone", () => {
    expectError(() => sum(["a"]), TypeError, from("sum"), "string", "item 0", "join");
    expectError(() => sum([1, [2]]), TypeError, from("sum"), /array/i, "item 1", "flat");
    expectError(() => sum([[2]]), TypeError, "flat");
    for (const term of [{}, new Date(1), Symbol(), () => 1, { valueOf: () => 1 }]) {
      expectError(() => sum([term]), TypeError, from("sum"), "item 0");
      expectError(() => sum([1, term]), TypeError, from("sum"), "item 1");
    }
  });
});

describe("objects", () => {
  const withMethod = (method) =>
    class Word {
      constructor(readonly text) {}
      [method](other) {
        return new Word(this.text + other.text);
      }
    };

  test.each([[protocol.add], ["plus"]])("are added by %s from the first item on", (method) => {
    const Word = withMethod(method);
    const [a, b, c] = [..."abc"].map((text) => new Word(text));
    expect(sum([a])).toBe(a);
    expect(sum([a, b, c]).text).toBe("abc");
    expect(sum([a, null, b], { initial: c, missing: "skip" }).text).toBe("cab");
    expect(a.text).toBe("a");
  });

  test("may add up to another type", () => {
    const pair = { [protocol.add]: (other) => `with ${other}` };
    const five = { [protocol.add]: () => 5 };
    expect([sum([pair, 1]), sum([pair, 2n])]).toEqual(["with 1", "with 2"]);
    expect(sum([five, five, 2])).toBe(7);
  });

  test("prefer the hook to plus", () => {
    const term = { [protocol.add]: () => "hook", plus: () => "plus" };
    expect(sum([term, term])).toBe("hook");
  });

  test("are refused when the hook declines", () => {
    const term = { [protocol.add]: () => DECLINE };
    expectError(() => sum([term, term]), TypeError, from("sum"), "item 1");
  });

  test("use plus only where both have the very same one", () => {
    const [Word, Other] = [withMethod("plus"), withMethod("plus")];
    expectError(() => sum([new Word("a"), new Other("b")]), TypeError, from("sum"), "item 1");
    expectError(() => sum([new Decimal(1), 2]), TypeError, from("sum"), "item 1");
    expectError(() => sum([2, new Decimal(1)]), TypeError, from("sum"), "item 1");
  });

  test("are missing when unordered with themselves", () => {
    const terms = ["0.1", NaN, "0.2"].map((value) => new Decimal(value));
    expect(String(sum(terms))).toBe("NaN");
    expect(String(sum(terms, { missing: "skip" }))).toBe("0.3");
    expectError(() => sum(terms, { missing: "throw" }), TypeError, "item 1");
  });

  test("use the add of a Temporal.Duration, and no other add", () => {
    class Duration extends withMethod("add") {
      [Symbol.toStringTag] = "Temporal.Duration";
    }
    expect(sum([new Duration("a"), new Duration("b")]).text).toBe("ab");
    const add = vi.fn();
    const sets = [new Set([1]), new Set([2])];
    expectError(() => sum([{ add }, { add }]), TypeError, from("sum"));
    expectError(() => sum(sets), TypeError, from("sum"), "Set");
    expect(add).not.toHaveBeenCalled();
    expect(sets[0].size).toBe(1);
  });
});
