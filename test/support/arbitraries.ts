import fc from "fast-check";
import { TAKERS } from "./calls.ts";
import { compare } from "./reference.ts";

/** Repeatable numbers in [0, 1), for inputs too long to draw item by item. */
export function randomFrom(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export const shortList = (item) => fc.array(item, { maxLength: 12 });

/** By default past 1,024 items: a few values that repeat, and a few rare ones planted among them. */
export const longList = (common, rare = common, min = 1025, max = 1200) =>
  fc
    .record({
      pool: fc.array(common, { minLength: 1, maxLength: 8 }),
      planted: fc.array(fc.tuple(fc.nat(), rare), { maxLength: 4 }),
      length: fc.integer({ min, max }),
      seed: fc.nat(),
    })
    .map(({ pool, planted, length, seed }) => {
      const random = randomFrom(seed);
      const items = Array.from({ length }, () => pool[Math.floor(random() * pool.length)]);
      for (const [position, item] of planted) items[position % length] = item;
      return items;
    });

export const rarely = (rare, common) =>
  fc.oneof({ arbitrary: common, weight: 9 }, { arbitrary: rare, weight: 1 });

export const smallIntegers = fc.integer({ min: -3, max: 3 });
export const finiteNumbers = fc.oneof(
  smallIntegers,
  fc.constantFrom(0, -0, 0.1, 0.5),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
export const numbers = rarely(fc.constantFrom(NaN, NaN, Infinity, -Infinity), finiteNumbers);
export const bigints = fc.oneof(smallIntegers.map(BigInt), fc.bigInt(-(2n ** 70n), 2n ** 70n));
export const strings = fc.string({
  unit: fc.constantFrom(..."ab\u{D7FF}\u{E000}\u{FFFF}\u{10000}\u{1F600}\u{1F601}"),
  maxLength: 3,
});
export const dates = rarely(fc.constant(NaN), smallIntegers).map((time) => new Date(time));
export const tuples = fc.array(rarely(fc.constant(NaN), smallIntegers), { maxLength: 3 });
export const orAbsent = (item) => rarely(fc.constantFrom(null, undefined), item);

export function itemsOf({ float, low, high, cast, Type }) {
  if (float) return numbers.map((value) => Type.of(value)[0]);
  const between = (a, b) => fc.bigInt(BigInt(a), BigInt(b)).map(cast);
  return fc.oneof(between(low < 0 ? -2 : 0, 2), between(low, high), fc.constantFrom(low, high));
}

const isAbsent = (value) => value === null || value === undefined;

/** A total order, the natural one backwards, whose results are not just -1, 0 and 1. */
function backwards(a, b) {
  if (isAbsent(a) || isAbsent(b)) return Number(isAbsent(b)) - Number(isAbsent(a));
  return 0.5 * compare(b, a);
}

const sometimes = (value) => fc.oneof(fc.constant(undefined), value);

/** Valid options for a reduction. `given` holds arbitraries for `of`, `key` and `initial`. */
export function optionsFor(name: string, given: object) {
  const all = {
    compare: rarely(fc.constant(backwards), fc.constant(undefined)),
    last: sometimes(fc.boolean()),
    reverse: sometimes(fc.boolean()),
    missing: fc.constantFrom(undefined, "skip", "skip", "throw"),
    default: fc.constantFrom("nothing", undefined),
    ...given,
  };
  const valid = Object.entries(all).filter(([option]) => TAKERS[option].includes(name));
  return fc.record(Object.fromEntries(valid)).chain((options) =>
    fc.subarray(Object.keys(options)).map((chosen) => {
      const kept = chosen.filter((option) => option !== "default" || !chosen.includes("initial"));
      return Object.fromEntries(kept.map((option) => [option, options[option]]));
    }),
  );
}

/** A reduction's name, with options and a count for it. */
export const callsOf = (names: string[], given: object) =>
  fc.oneof(
    ...names.map((name) =>
      fc.record({
        name: fc.constant(name),
        options: optionsFor(name, given),
        n: rarely(fc.constantFrom(100, 2000), fc.integer({ min: -1, max: 8 })),
      }),
    ),
  );
