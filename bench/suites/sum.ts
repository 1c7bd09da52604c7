import * as d3 from "d3-array";
import { sum } from "shortfold";
import { isExactSum, isRoughSum } from "../checks.js";
import { type Case, defineCase, type Target } from "../harness/case.js";
import { doubles, type Numbers, SIZE } from "../inputs.js";
import { loopSum } from "../loops.js";

function sumOf(kind: string, input: () => Numbers, targets?: Target[]): Case {
  return defineCase<Numbers>({
    name: `2^20 items, ${kind}`,
    input,
    ours: (values) => sum(values),
    baselines: { "plain loop, inexact": { run: loopSum, check: isRoughSum } },
    libraries: { "d3.fsum": (values) => d3.fsum(values) },
    check: isExactSum,
    targets,
  });
}

export const cases: Case[] = [
  sumOf("Float64Array", () => new Float64Array(doubles(SIZE)), [{ times: 10, peer: "d3.fsum" }]),
  sumOf("number[]", () => doubles(SIZE)),
];
