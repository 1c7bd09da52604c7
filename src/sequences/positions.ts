import { fail, kindOf } from "../errors.js";

/** Every integer up to this size is a number of its own. */
export const MAX_EXACT = 2 ** 53;

/** Whether a number can hold `integer`, and every integer nearer to zero. */
export function isExact(integer: bigint): boolean {
  return -MAX_EXACT <= integer && integer <= MAX_EXACT;
}

/** Hands a length or a position to the caller as a number, and never rounds it. */
export function toNumber(name: string, noun: "length" | "position", value: bigint): number {
  if (!isExact(value)) {
    fail({ name }, `the ${noun} ${value} is past 2^53`, "use a shorter sequence", RangeError);
  }
  return Number(value);
}

/**
 * Reads a caller's position among `length` items, where a negative one counts from the end.
 * The result may lie outside the items.
 */
export function readPosition(name: string, position: number | bigint, length: bigint): bigint {
  if (position === Infinity) return length;
  if (position === -Infinity) return -1n;
  if (typeof position === "number") {
    if (!Number.isInteger(position)) {
      fail({ name }, `the position ${position} is not an integer`, "round it", RangeError);
    }
    if (Math.abs(position) > MAX_EXACT) {
      fail({ name }, `the position ${position} is past 2^53`, "pass a bigint", RangeError);
    }
  } else if (typeof position !== "bigint") {
    fail({ name }, `the position is ${kindOf(position)}`, "pass an integer");
  }
  return position < 0 ? length + BigInt(position) : BigInt(position);
}
