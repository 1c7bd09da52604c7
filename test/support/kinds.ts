const integers = (Type, low, high) => ({
  name: Type.name,
  Type,
  low,
  high,
  float: false,
  cast: typeof low === "bigint" ? BigInt : Number,
});
const floats = (Type) => ({ ...integers(Type, -Infinity, Infinity), float: true });

/** The eleven kinds of typed array, with their limits. */
export const KINDS = [
  integers(Int8Array, -128, 127),
  integers(Uint8Array, 0, 255),
  integers(Uint8ClampedArray, 0, 255),
  integers(Int16Array, -(2 ** 15), 2 ** 15 - 1),
  integers(Uint16Array, 0, 2 ** 16 - 1),
  integers(Int32Array, -(2 ** 31), 2 ** 31 - 1),
  integers(Uint32Array, 0, 2 ** 32 - 1),
  integers(BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n),
  integers(BigUint64Array, 0n, 2n ** 64n - 1n),
  floats(Float32Array),
  floats(Float64Array),
];
