// What one would write by hand: no care for NaN, empty arrays or rounding.
import type { Numbers } from "./inputs.js";

export function loopMax(values: Numbers): number {
  let greatest = values[0];
  for (let i = 1; i < values.length; i++) if (values[i] > greatest) greatest = values[i];
  return greatest;
}

export function loopSum(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}
