import type { Numeric } from "./options.js";

/** The type of `clamp`. */
export interface Clamp {
  // Numbers, bigints and booleans mix, which one type parameter would not allow.
  <T extends Numeric, Low extends Numeric, High extends Numeric>(
    value: T,
    low: Low,
    high: High,
  ): T | Low | High;

  <T>(value: T, low: T, high: T): T;
}
