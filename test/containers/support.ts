import * as shortfold from "shortfold";

/** Seeded integers from 0 up to but not including `limit`. */
export function dice(seed: number): (limit: number) => number {
  let state = Math.imul(seed + Number(process.env.SEED ?? 1), 0x9e3779b9) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

export interface Kind {
  name: string;
  options: any;
  make(roll: (limit: number) => number): any;
}

const backwards = (a: number, b: number) => b - a;

/** Items with many ties that can be told apart, under each way to order them. */
export const kinds: Kind[] = [
  { name: "zeros of both signs", options: {}, make: (roll) => [0, -0, 0, -0, 1][roll(5)] },
  { name: "fractions", options: {}, make: (roll) => roll(200) / 8 - 12 },
  {
    name: "numbers and bigints",
    options: {},
    make: (roll) => (roll(9) ? Number : BigInt)(roll(4)),
  },
  { name: "dates", options: {}, make: (roll) => new Date(roll(5)) },
  { name: "objects by property", options: { key: "v" }, make: (roll) => ({ v: roll(4) }) },
  { name: "numbers by function", options: { key: (x: number) => x % 3 }, make: (roll) => roll(30) },
  {
    name: "zeros that a key tells apart",
    options: { key: (x: number) => Math.sign(1 / x) },
    make: (roll) => [0, -0, 1, -1][roll(4)],
  },
  {
    name: "objects by compare",
    options: { key: "v", compare: backwards },
    make: (roll) => ({ v: roll(6) }),
  },
  {
    name: "a list of keys",
    options: { key: ["v", { key: "w", reverse: true }, { key: "x", compare: backwards }] },
    make: (roll) => ({ v: roll(2), w: "ab"[roll(2)], x: roll(2) }),
  },
  {
    name: "undefined, which compare places",
    options: { compare: (a = 9, b = 9) => a - b },
    make: (roll) => (roll(4) ? roll(5) : undefined),
  },
];

/** A kind's own order: alone, with `last`, and with one other option that bears on the answer. */
export function questions({ options, make }: Kind, roll: (limit: number) => number): any[] {
  const others = [{ reverse: true }, { missing: "skip" }, { default: 7 }, { initial: make(roll) }];
  return [{}, { last: true }, others[roll(4)]].map((extra) => ({ ...options, ...extra }));
}

/** Whether two lists hold the very same items in the same order. */
export function isIdentical(actual: Iterable<unknown>, expected: unknown[]): boolean {
  const items = [...actual];
  return items.length === expected.length && items.every((x, i) => Object.is(x, expected[i]));
}

/** The reductions, for sources and options whose types a test does not care about. */
export const loose: any = shortfold;
