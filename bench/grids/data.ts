/**
 * Ways to make an array of `n` items, as the body of a function. V8 keeps the second as "holey".
 * With small integers, doubles and other items, these give all six of its kinds of array.
 */
export const WAYS = {
  pushed: (item: string): string =>
    `const xs = []; for (let i = 0; i < n; i++) xs.push(${item}); return xs;`,
  preallocated: (item: string): string =>
    `const xs = new Array(n); for (let i = 0; i < n; i++) xs[i] = ${item}; return xs;`,
  spread: (item: string): string =>
    `const map = new Map(); for (let i = 0; i < n; i++) map.set(i, ${item}); return [...map.values()];`,
};

export interface Data {
  /** An expression of the position `i`, and of `unit()`, which is uniform in [0, 1). */
  item: string;
  /** `pushed` unless given. */
  way?: keyof typeof WAYS;
}

const DOUBLE = "unit() * 1000";
const WORD = "Math.floor(unit() * 36 ** 7).toString(36)";
const DATE = "new Date(1.7e12 + Math.floor(unit() * 3e10))";

const kinds = {
  doubles: { item: DOUBLE },
  "preallocated doubles": { item: DOUBLE, way: "preallocated" },
  "a Map's doubles": { item: DOUBLE, way: "spread" },
  integers: { item: "Math.floor(unit() * 5000)" },
  words: { item: WORD },
  cells: { item: "(unit() * 2000 - 500).toFixed(2)" },
  dates: { item: DATE },
  sales: {
    item: "{ id: i, price: Math.round(unit() * 5e6) / 100, units: Math.ceil(unit() * 12), paid: true }",
  },
  users: { item: `{ name: ${WORD}, age: 18 + Math.floor(unit() * 70), id: i }` },
  visits: { item: `{ page: "/", time: ${DATE}, id: i }` },
  places: { item: "{ lat: unit() * 180 - 90, lon: unit() * 360 - 180 }" },
  "skewed doubles": { item: "Math.exp(unit() * 40)" },
  "ascending doubles": { item: "i + unit()" },
  "three values": { item: "Math.floor(unit() * 3)" },
  "ascending sales": { item: "{ id: i, price: i + unit() }" },
  // Joined, since V8 would keep a concatenation as its two parts.
  "URLs of one folder": {
    item: `["https://example.com/archive/reports/quarterly", ${WORD}].join("/")`,
  },
} satisfies Record<string, Data>;

export type DataName = keyof typeof kinds;

export const DATA: Record<DataName, Data> = kinds;

/** Gives the fields of a kind of row other names wherever `source` has them, for another shape. */
export function reshape(source: string, { item }: Data, shape: number): string {
  const fields = item.match(/\w+(?=: )/g);
  if (!fields) return source;
  return source.replaceAll(new RegExp(`\\b(${fields.join("|")})\\b`, "g"), `$1${shape}`);
}
