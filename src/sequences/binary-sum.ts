import { DECLINE } from "../protocol/symbols.js";
import { splitInteger } from "../values/integers.js";
import { BigintProgression, type Indices } from "./progression.js";

/** A progression counted in whole multiples of `unit`, which is `2 ** -places`. */
export interface Binary {
  readonly units: BigintProgression;
  readonly places: bigint;
  readonly unit: number;
}

/** Counts `start` and `step` in the greatest power of two, up to 1, that divides both. */
export function inBinary(start: number, step: number): Binary {
  let unit = 1;
  let places = 0n;
  for (; start % unit !== 0 || step % unit !== 0; unit /= 2) places++;
  // A count that overflows is far from exact, and any other such count serves to say so.
  const count = (value: number): bigint =>
    BigInt(Number.isFinite(value / unit) ? value / unit : 2 ** 64);
  return { units: new BigintProgression(count(start), count(step)), places, unit };
}

/** Splits the exact total into numbers, so that it is rounded only once, with any `initial`. */
export function binaryTerms({ units, unit }: Binary, indices: Indices): number[] | typeof DECLINE {
  if (!units.fitsNumbers(indices)) return DECLINE;
  return splitInteger(units.terms(indices)[0]).map((term) => term * unit);
}
