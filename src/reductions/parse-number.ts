import { fail, shown } from "../errors.js";
import { readDecimal } from "../values/decimal.js";

const ZERO = 0x30;
const POINT = 0x2e;

/**
 * The number that a cell of text holds, for use as `of` or `key`. It reads a decimal, with a sign
 * (also U+2212), an exponent and space around it, `Infinity` and `NaN`. A number passes through.
 * Blank text, `null` and `undefined` give NaN, so they are missing and never 0. It costs one pass.
 *
 * @throws TypeError for anything else, as `"1,234"`, `"12 kg"` or `"0x1F"`.
 * @example
 * minmax(["", "3", " 8 "], { of: parseNumber, missing: "skip" }); // [3, 8]
 */
export function parseNumber(value: unknown): number {
  if (typeof value !== "string") {
    if (typeof value === "number") return value;
    return value == null ? NaN : refuse(value, "it takes text, numbers, null and undefined");
  }
  // `Number` also reads blank text, and what starts with 0x, 0o or 0b after any space.
  const first = value.charCodeAt(0);
  const isPlain =
    first === ZERO
      ? value.length === 1 || value.charCodeAt(1) === POINT
      : first > 32 && first < 127;
  const number = isPlain ? Number(value) : NaN;
  if (number === number) return number;
  const cure = "first make it a plain decimal such as -1234.5, or null if it marks a gap";
  return readDecimal(value) ?? refuse(value, cure);
}

function refuse(value: unknown, cure: string): never {
  return fail({ name: "parseNumber" }, `cannot read ${shown(value)} as a number`, cure);
}
