import * as d3 from "d3-array";
import { max } from "shortfold";
import { isMax } from "../checks.js";
import { type Case, defineCase } from "../harness/case.js";
import { doubles, manyKinds, type Numbers, random, SIZE } from "../inputs.js";
import { loopMax } from "../loops.js";

function maxOf(kind: string, input: () => Numbers, more?: Partial<Case<Numbers>>): Case {
  return defineCase<Numbers>({
    name: `2^20 items, ${kind}`,
    input,
    ours: (values) => max(values),
    baselines: { "plain loop": loopMax },
    libraries: { "d3.max": (values) => d3.max(values) },
    check: isMax,
    ...more,
  });
}

function beatsLoop(times: number): Partial<Case<Numbers>> {
  return { targets: [{ times, peer: "plain loop" }] };
}

export const cases: Case[] = [
  maxOf("Float64Array", () => new Float64Array(doubles(SIZE)), beatsLoop(2.5)),
  maxOf("Float32Array", () => new Float32Array(doubles(SIZE)), beatsLoop(5)),
  maxOf("Int32Array", () => Int32Array.from(random(SIZE, -1e9, 1e9)), beatsLoop(7)),
  // A 255 would end our search at once, and time nothing but the call.
  maxOf("Uint8Array below 255", () => Uint8Array.from(random(SIZE, 0, 255)), beatsLoop(20)),
  maxOf("number[]", () => doubles(SIZE)),
  maxOf("number[] after mixed use", () => doubles(SIZE), { mixedUse: manyKinds }),
  maxOf("Float64Array, loading the kernels", () => new Float64Array(doubles(SIZE)), {
    metric: "first call",
  }),
];
