export type Numbers = number[] | Float64Array | Float32Array | Int32Array | Uint8Array;

export interface Person {
  id: number;
  height: number;
}

export const SMALL: number = 1000;
export const SIZE: number = 2 ** 20;
/** As doubles, 256 MiB: more than a cache holds. */
export const HUGE: number = 2 ** 25;

/** The same numbers in every run: uniform in [low, high), with all 53 bits in use. */
export function* random(length: number, low = -1000, high = 1000): Generator<number> {
  let state = 0x9e3779b9;
  const xorshift32 = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  for (let i = 0; i < length; i++) {
    const unit = ((xorshift32() >>> 5) * 2 ** 26 + (xorshift32() >>> 6)) / 2 ** 53;
    yield low + (high - low) * unit;
  }
}

/** A `number[]` that V8 keeps as packed, unboxed doubles. */
export function doubles(length: number): number[] {
  const values: number[] = [];
  for (const value of random(length)) values.push(value);
  return values;
}

/** Fills a typed array with the numbers of `random`. */
export function randomised<T extends Numbers>(array: T, low?: number, high?: number): T {
  let i = 0;
  for (const value of random(array.length, low, high)) array[i++] = value;
  return array;
}

export function floats(length: number): Float64Array {
  return randomised(new Float64Array(length));
}

/** Doubles in each order that might be a reduction's best or worst. */
export const ORDERS = {
  random: floats,
  ascending: (length: number): Float64Array => floats(length).sort(),
  descending: (length: number): Float64Array => floats(length).sort().reverse(),
  "all tied": (length: number): Float64Array => new Float64Array(length).fill(0.5),
};

/** The same values in a `number[]`, packed and unboxed as those of `doubles` are. */
export function toList(values: Float64Array): number[] {
  const list: number[] = [];
  for (const value of values) list.push(value);
  return list;
}

export function toPeople(heights: Float64Array): Person[] {
  return Array.from(heights, (height, id) => ({ id, height }));
}

/** Puts `gap` in the place of about one item in a hundred. */
export function withGaps<T, List extends { length: number; [index: number]: T }>(
  values: List,
  gap: T,
): List {
  for (const place of random(values.length / 100, 0, values.length)) {
    values[Math.floor(place)] = gap;
  }
  return values;
}

/** Eight or so letters and digits each. */
export function words(length: number): string[] {
  return Array.from(random(length, 0, 36 ** 8), (value) => Math.floor(value).toString(36));
}

export function dates(length: number): Date[] {
  return Array.from(random(length, 0, 2e12), (time) => new Date(time));
}
