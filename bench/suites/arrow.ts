import { deepStrictEqual, strictEqual } from "node:assert";
import { Float64, makeData, Vector } from "apache-arrow";
import * as d3 from "d3-array";
import { minmax, register, sum } from "shortfold";
import { arrowVector } from "shortfold/adapters";
import { type Case, defineCase } from "../harness/case.js";
import { random, SIZE } from "../inputs.js";

register(Vector, arrowVector);

/** A column of doubles, each of which is null with the given chance. */
function column(chance: number): Vector<Float64> {
  const draws = random(2 * SIZE, 0, 1);
  const data = Float64Array.from({ length: SIZE }, () => draws.next().value * 2000 - 1000);
  const nullBitmap = new Uint8Array(SIZE / 8);
  for (let i = 0; i < SIZE; i++) {
    if (draws.next().value >= chance) nullBitmap[i >> 3] |= 1 << (i & 7);
  }
  return new Vector([makeData({ type: new Float64(), data, nullBitmap })]);
}

function present(vector: Vector<Float64>): number[] {
  return [...vector].filter((value) => value !== null);
}

function minmaxOf(nulls: string, chance: number, times: number): Case {
  return defineCase<Vector<Float64>>({
    name: `minmax of 2^20 doubles, ${nulls}`,
    input: () => column(chance),
    ours: (vector) => minmax(vector, { missing: "skip" }),
    libraries: { "d3.extent": (vector) => d3.extent(vector as Iterable<number>) },
    check: (answer, vector) => deepStrictEqual(answer, d3.extent(present(vector))),
    targets: [{ times, peer: "d3.extent" }],
  });
}

export const cases: Case[] = [
  minmaxOf("no nulls", 0, 20),
  minmaxOf("1% nulls", 0.01, 5),
  defineCase<Vector<Float64>>({
    name: "sum of 2^20 doubles, 1% nulls",
    input: () => column(0.01),
    ours: (vector) => sum(vector, { missing: "skip" }),
    libraries: { "d3.fsum": (vector) => d3.fsum(vector) },
    check: (answer, vector) => strictEqual(answer, d3.fsum(present(vector))),
  }),
];
