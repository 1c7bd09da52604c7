import { strictEqual } from "node:assert";
import { all, any } from "shortfold";
import { type Case, defineCase } from "../harness/case.js";
import { SIZE } from "../inputs.js";
import { LOOP } from "../loops.js";

type Typed = Float64Array | Uint8Array;
type Kind = new (length: number) => Typed;

function loopAny(values: Typed): boolean {
  for (let i = 0; i < values.length; i++) if (values[i]) return true;
  return false;
}

function loopAll(values: Typed): boolean {
  for (let i = 0; i < values.length; i++) if (!values[i]) return false;
  return true;
}

const REDUCTIONS = {
  any: {
    decider: 1,
    ours: (values: Typed) => any(values),
    baselines: { [LOOP]: loopAny, some: (values: Typed) => values.some((value) => value) },
  },
  all: {
    decider: 0,
    ours: (values: Typed) => all(values),
    baselines: { [LOOP]: loopAll, every: (values: Typed) => values.every((value) => value) },
  },
};

function truth(name: "any" | "all", Kind: Kind, decidedBy: "first" | "last"): Case {
  const { decider, ours, baselines } = REDUCTIONS[name];
  return defineCase<Typed>({
    name: `${name}, ${Kind.name}, the ${decidedBy} of 2^20 items decides`,
    input() {
      // Zeros are written too: pages that never were all share one, which stays in the cache.
      const values = new Kind(SIZE).fill(1 - decider);
      values[decidedBy === "first" ? 0 : SIZE - 1] = decider;
      return values;
    },
    ours,
    baselines,
    numpy: { expression: `x.${name}()` },
    check: (answer) => strictEqual(answer, Boolean(decider)),
    // A vector path must pay, where there is something to scan.
    targets: decidedBy === "last" ? Object.keys(baselines).map((peer) => ({ times: 1, peer })) : [],
  });
}

export const cases: Case[] = [
  truth("any", Float64Array, "last"),
  truth("any", Uint8Array, "last"),
  truth("all", Float64Array, "last"),
  truth("all", Uint8Array, "last"),
  truth("any", Uint8Array, "first"),
];
