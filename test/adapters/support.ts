import fc from "fast-check";

const UNITS = ["a", "b", "\ud7ff", "\ud83d", "\ude00", "\u{1F600}", "\ue000", "\uff5e"];

export const strings = fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 3 });
export const numbers = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc.constantFrom(0, -0, 0.5, Infinity, -Infinity),
);
export const bigints = fc.bigInt(-20n, 20n);
export const dates = fc.integer({ min: -20, max: 20 }).map((time) => new Date(time));
export const tuples = fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 1, maxLength: 2 });

/** Lists whose items all come from one of the given kinds. */
export function listsOf(...kinds: fc.Arbitrary<unknown>[]) {
  return fc.oneof(...kinds.map((kind) => fc.array(kind, { maxLength: 30 })));
}

export const USUAL = [
  { last: true },
  { missing: "skip" },
  { missing: "throw" },
  { default: "none" },
];
