import fc from "fast-check";
import * as shortfold from "shortfold";
import { describe, expect, test } from "vitest";
import { GENERAL_ROUTES, TYPED_ROUTES } from "../support/routes.ts";
import { exactMean, exactQuantile, exactStdev, exactVariance } from "../support/statistics.ts";
import { pick, randomFrom, SHAPES, sample } from "./data.ts";

const rowsBy = (name, of) => ({
  name: `rows by ${name}`,
  library: shortfold,
  source: (items) => items.map((v) => ({ v })),
  of,
});
const SCANS = [
  ...GENERAL_ROUTES.filter(({ name }) => !name.includes("hooks")),
  rowsBy("a name", "v"),
  rowsBy("a function", (row) => row.v),
];
const PS = [0, 1, 0.5, 0.25, 0.07, 0.999, 1 / 3, 0.1234567, 1e-20, 0.123456789012345, 5e-324];

/** Holds each statistic of `items` to the bit, on these routes. Gaps are skipped if there are any. */
async function expectExact(random, items, routes) {
  const terms = items.filter((item) => item != null && !Number.isNaN(item));
  const missing = terms.length < items.length ? "skip" : undefined;
  const population = random() < 0.3 || undefined;
  const ps = [pick(random, PS), random(), pick(random, PS)];
  const expected = [
    exactMean(terms),
    exactVariance(terms, population),
    exactStdev(terms, population),
    exactQuantile(terms, 0.5),
    ps.map((p) => exactQuantile(terms, p)),
    terms.length,
  ];
  for (const { name, library, source, of } of routes) {
    const options = { ...(of && { of }), ...(missing && { missing }) };
    // Only a call as people write it takes a lane.
    const usual = missing || typeof of === "string" ? options : of;
    const actual = [
      await library.mean(source(items), usual),
      await library.variance(source(items), population ? { ...options, population } : usual),
      await library.stdev(source(items), population ? { ...options, population } : usual),
      await library.median(source(items), usual),
      await library.quantile(source(items), ps, usual),
      await library.count(source(items), of && { of }),
    ];
    expect(actual, name).toEqual(expected);
  }
}

const forSeeds = (numRuns, check) =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), (seed) => check(randomFrom(seed))),
    { numRuns },
  );

const DOUBLES = TYPED_ROUTES.filter(({ kind }) => kind.Type === Float64Array);

describe.each(Object.entries(SHAPES))("the statistics of numbers that are %s", (_, shape) => {
  const withGaps = (random, items) =>
    random() < 0.7 ? items : items.map((item, i) => (i !== 1 && random() < 0.1 ? NaN : item));

  test("are exact on every route", () =>
    forSeeds(12, (random) => {
      const length = pick(random, [2, 2, 3, 4, 5, 6, 11, 63, 64, 130, 401, 1025]);
      return expectExact(random, withGaps(random, sample(random, shape, length)), [
        ...SCANS,
        ...DOUBLES,
      ]);
    }));

  test("are exact across blocks", () =>
    forSeeds(1, (random) => {
      const items = withGaps(random, sample(random, shape, 8192 + pick(random, [3, 700, 701])));
      return expectExact(random, items, [SCANS[0], SCANS.at(-1), DOUBLES[0]]);
    }));
});

test.each(TYPED_ROUTES)("the statistics of $name are exact", (route) =>
  forSeeds(2, (random) => {
    const { Type, low } = route.kind;
    const make = () => (random() - 0.3) * 2 ** (8 * Math.min(6, Type.BYTES_PER_ELEMENT));
    const convert = typeof low === "bigint" ? (x) => BigInt(Math.floor(x)) << 16n : Number;
    const items = Type.from(sample(random, make, pick(random, [1, 9, 64, 515])), convert);
    return expectExact(random, [...items], [route]);
  }),
);

test("those of bytes are exact where a block is longer than the kernel's", () =>
  forSeeds(1, (random) => {
    const bytes = TYPED_ROUTES.find(({ kind }) => kind.Type === Uint8Array);
    return expectExact(random, sample(random, SHAPES["small integers"], 17001), [bytes]);
  }));

test.each([
  [
    "bigints",
    (random) => (BigInt(Math.floor(random() * 99)) - 30n) << pick(random, [0n, 60n, 1100n]),
  ],
  ["bigints far from zero", (random) => 2n ** 80n + BigInt(Math.floor(random() * 9))],
  ["bigints around 2^53", (random) => 2n ** 53n + BigInt(Math.floor(random() * 9) - 6)],
  ["booleans, numbers and null", (random, i) => pick(random, [true, false, 0.1, i > 0 ? null : 2])],
  [
    "numbers that a lane hands over",
    (random, i) => (i === 4 ? 1e-40 : i === 2 ? null : random() + (i % 2) * 1e30),
  ],
])("the statistics of %s are exact", (_, shape) =>
  forSeeds(10, (random) =>
    expectExact(random, sample(random, shape, pick(random, [1, 2, 7, 90])), SCANS),
  ),
);

test.each([
  ["grow", (random, i) => (random() - 0.5) * 8 ** (i >> 13)],
  ["shrink", (random, i) => (random() - 0.5) * 2 ** (-30 * (i >> 13))],
  ["leave their pivot", (random, i) => (i >> 13 ? 1e-3 : 1e9) + random()],
])("a variance is exact where the items %s from block to block", (_, shape) => {
  const items = sample(randomFrom(3), shape, 17_001);
  expect(shortfold.variance(Float64Array.from(items))).toBe(exactVariance(items));
});

test("a variance that lies at a halfway point is read again, exactly", () => {
  // The squares of ±(2^27 - 1) have 54 bits.
  const items = Float64Array.from({ length: 1000 }, (_, i) => (i % 2 ? 1 : -1) * (2 ** 27 - 1));
  for (const source of [items, [...items]]) {
    expect(shortfold.variance(source, { population: true })).toBe(exactVariance([...items], true));
  }
});
