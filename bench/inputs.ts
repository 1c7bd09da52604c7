export type Numbers = number[] | Float64Array | Float32Array | Int32Array | Uint8Array;

export const SIZE: number = 2 ** 20;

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

/** Short arrays of many kinds, such as a real program has passed around. */
export function manyKinds(): Numbers[] {
  const length = 2000;
  const holey = new Array<number>(length).fill(0.5);
  return [
    doubles(length),
    Array.from(random(length), (value) => value | 0),
    holey,
    ...[Float64Array, Float32Array, Int32Array, Uint8Array].map(
      (Kind) => new Kind(doubles(length)),
    ),
  ];
}
