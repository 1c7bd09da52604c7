// What one would write by hand: no care for NaN, empty arrays or rounding.
// Such a loop stands where it is needed, so it only ever sees its own case's kind of array.
import type { Numbers } from "./inputs.js";

export const LOOP = "plain loop";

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
