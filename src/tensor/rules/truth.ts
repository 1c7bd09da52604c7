import { all, any } from "../../reductions/truth.js";
import { eachRow } from "../blocks.js";
import { memoryWalk } from "../walk.js";
import type { Rule } from "./rule.js";

/** `any`, which a truthy item decides, and `all`, which a falsy one does. True is 1, false 0. */
export function truthRule(decider: boolean): Rule {
  const verdict = (decided: boolean): number => Number(decided === decider);
  return {
    name: decider ? "any" : "all",
    options: {},
    walk: memoryWalk,
    whole: (walk) => verdict(eachRow(walk, (row, count) => hasDecider(row, count, decider))),
    across(count) {
      const decided = new Uint8Array(count);
      return {
        take: (row) => markDeciders(decided, row, decider),
        result: (lane) => verdict(decided[lane] === 1),
      };
    },
    scan: (items) => (decider ? any(items) : all(items)),
  };
}

function hasDecider(row: Float64Array, count: number, decider: boolean): boolean {
  for (let i = 0; i < count; i++) if (Boolean(row[i]) === decider) return true;
  return false;
}

function markDeciders(decided: Uint8Array, row: Float64Array, decider: boolean): void {
  for (let lane = 0; lane < decided.length; lane++) {
    if (Boolean(row[lane]) === decider) decided[lane] = 1;
  }
}
