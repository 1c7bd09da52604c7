import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomFrom } from "../support/arbitraries.ts";
import { HOSTS } from "../support/hosts.ts";
import { compare } from "../support/reference.ts";

const pick = (random, list) => list[Math.floor(random() * list.length)];
const word = (random, letters, most) =>
  Array.from({ length: random() * (most + 1) }, () => pick(random, letters)).join("");

const KEYS = {
  "even numbers": (random) => random() * 200 - 100,
  "skewed numbers": (random) => random() ** 30,
  "numbers of every size": (random) => (random() - 0.5) * 2 ** (random() * 2090 - 1070),
  subnormals: (random) => Math.floor(random() * 200 - 100) * 5e-324,
  "neighbouring doubles": (random) => 1 + Math.floor(random() * 99) * 2 ** -52,
  "a few numbers": (random) => pick(random, [0, -0, 1, Infinity, -Infinity, 1.7e308, -1.7e308]),
  "one outlier": (random, i) => (i === 7 ? 1e300 : random()),
  "ascending numbers": (_, i) => i >> 1,
  "nearly ascending numbers": (_, i, length) => (i === length - 1 ? 1 : i),
  "an organ pipe": (_, i, length) => Math.min(i, length - i),
  dates: (random) => new Date(Math.floor(random() * 500) * 1e9),
  words: (random) => word(random, [..."ab\0\x7f"], 17),
  "three words": (random) => pick(random, ["north-north-east", "north-north-west", "north"]),
  "text with a long prefix": (random) => `${"prefix/".repeat(9)}${word(random, [..."/pr"], 9)}`,
  "text that is not ASCII": (random) => word(random, [..."a\x80\xffя\ud7ff"], 8),
  "text with surrogates": (random) =>
    word(random, ["a", "\uff5e", "\u{1f600}", "\ud83d", "\ude00"], 5),
};

const lengths = fc.constantFrom(2, 6, 7, 12, 13, 16, 17, 18, 40, 200, 1025);

function expectStable({ sorted, nsmallest, nlargest }, keys, n) {
  const ids = keys.map((_, id) => id);
  for (const sign of [1, -1]) {
    const expected = ids.toSorted((a, b) => sign * compare(keys[a], keys[b]));
    const reverse = sign < 0;
    const key = (id) => keys[id];
    expect(sorted(ids, { key, reverse }).join()).toBe(expected.join());
    expect(sorted(ids.values(), { key, reverse }).join()).toBe(expected.join());
    expect(sorted(keys, { reverse }).every((item, i) => Object.is(item, keys[expected[i]]))).toBe(
      true,
    );
    for (const source of [ids, ids.values()]) {
      expect((reverse ? nlargest : nsmallest)(n, source, { key })).toEqual(expected.slice(0, n));
    }
  }
}

describe.each(HOSTS.slice(0, 2))("$name, the sort is right and stable", ({ library }) => {
  test.each(Object.entries(KEYS))("for %s", (_, make) => {
    fc.assert(
      fc.property(fc.nat(), lengths, fc.constantFrom(1, 3, 12, 13, 30), (seed, length, n) => {
        const random = randomFrom(seed);
        expectStable(
          library,
          Array.from({ length }, (_, i) => make(random, i, length)),
          n,
        );
      }),
      { numRuns: 12 },
    );
  });
});

test("sorts too long for the shared room are right, in any order of lengths", () => {
  const random = randomFrom(1);
  for (const length of [16_384, 16_385, 70_001, 20_000, 90_000]) {
    const items = Float64Array.from({ length }, () => random() ** 9);
    const { sorted } = HOSTS[0].library;
    expect(Float64Array.from(sorted(items))).toEqual(items.toSorted());
    const ids = sorted([...items.keys()], { key: (id) => items[id] });
    expect(Float64Array.from(ids, (id) => items[id])).toEqual(items.toSorted());
  }
});
