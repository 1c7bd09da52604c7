import type { Target } from "./harness/case.js";

/** As the `times` of a target against ourselves: "the same cost", with room for noise. */
export const SAME_COST = 0.8;

export function atLeast(times: number, peer: string): { targets: Target[] } {
  return { targets: [{ times, peer }] };
}
