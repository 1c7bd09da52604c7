import { fail, kindOf } from "../errors.js";
import { MAX_EXACT } from "./positions.js";

/** Another argument of the same call, by its name. */
type Other = readonly [noun: string, value: unknown];

type Check = (name: string, noun: string, value: unknown, like?: Other) => void;

/** Refuses an argument that is no number or bigint, or is not of the same kind as `like`. */
export const checkKind: Check = (name, noun, value, like) => {
  if (typeof value !== "number" && typeof value !== "bigint") {
    fail({ name }, `${noun} is ${kindOf(value)}`, "pass a number or a bigint");
  }
  if (like && typeof value !== typeof like[1]) {
    const cause = `${noun} is a ${typeof value} but ${like[0]} is a ${typeof like[1]}`;
    fail({ name }, cause, "pass only numbers or only bigints");
  }
};

/** As `checkKind`, and refuses NaN and the infinities. */
export const checkFinite: Check = (name, noun, value, like) => {
  checkKind(name, noun, value, like);
  if (typeof value === "number" && !Number.isFinite(value)) {
    fail({ name }, `${noun} is ${value}`, "pass a finite number", RangeError);
  }
};

/** As `checkFinite`, and refuses a number past 2^53. */
export const checkExact: Check = (name, noun, value, like) => {
  checkFinite(name, noun, value, like);
  if (typeof value === "number" && Math.abs(value) > MAX_EXACT) {
    fail({ name }, `${noun} is ${value}, which is past 2^53`, "use bigints", RangeError);
  }
};

/** As `checkExact`, and refuses a fraction. */
export const checkInteger: Check = (name, noun, value, like) => {
  checkExact(name, noun, value, like);
  if (typeof value === "number" && !Number.isInteger(value)) {
    fail({ name }, `${noun} is ${value}, which is not an integer`, "round it", RangeError);
  }
};

/** Refuses anything but a whole number from 0 to 2^53. */
export function checkCount(name: string, noun: string, value: unknown): void {
  if (typeof value !== "number") fail({ name }, `${noun} is ${kindOf(value)}`, "pass a number");
  if (!Number.isInteger(value) || value < 0 || value > MAX_EXACT) {
    fail({ name }, `${noun} is ${value}`, "pass an integer from 0 to 2^53", RangeError);
  }
}

/** Refuses anything but an array of two. `shape` says what they stand for. */
export function checkPair(name: string, shape: string, value: unknown): void {
  if (Array.isArray(value) && value.length === 2) return;
  const found = Array.isArray(value) ? `an array of ${value.length}` : kindOf(value);
  fail({ name }, `found ${found} in place of a pair`, `pass ${shape}`);
}
