import { deepStrictEqual } from "node:assert";
import { Adder } from "d3-array";
import { argmax, max, sum } from "shortfold";
import { type Tensor, tensor } from "shortfold/tensor";
import { isMax } from "../checks.js";
import { type Case, defineCase } from "../harness/case.js";
import { doubles, SIZE } from "../inputs.js";
import { loopMax } from "../loops.js";

const SIDE = Math.sqrt(SIZE);
const LOOP = "plain nested loop";

type Loop = (data: Float64Array, rows: number, columns: number) => Float64Array;

const input = (): Float64Array => new Float64Array(doubles(SIZE));

// Each loop reads memory in its own order.

const maxOfColumns: Loop = (data, rows, columns) => {
  const best = new Float64Array(columns).fill(-Infinity);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      if (data[at] > best[column]) best[column] = data[at];
    }
  }
  return best;
};

const maxOfRows: Loop = (data, rows, columns) => {
  const results = new Float64Array(rows);
  for (let row = 0, at = 0; row < rows; row++) {
    let best = -Infinity;
    for (let column = 0; column < columns; column++, at++) if (data[at] > best) best = data[at];
    results[row] = best;
  }
  return results;
};

const sumOfColumns: Loop = (data, rows, columns) => {
  const totals = new Float64Array(columns);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) totals[column] += data[at];
  }
  return totals;
};

/** Checks an answer against `expect` of a copy of each lane. */
function lanesAre(expect: (lane: number[]) => number, [rows, columns]: number[], axis: number) {
  return (answer: unknown, data: Float64Array): void => {
    const [count, length] = axis === 0 ? [columns, rows] : [rows, columns];
    const lane = (k: number) =>
      Array.from({ length }, (_, i) => data[axis === 0 ? i * columns + k : k * columns + i]);
    const expected = Array.from({ length: count }, (_, k) => expect(lane(k)));
    deepStrictEqual([...(answer as Tensor | Float64Array)], expected);
  };
}

const greatest = (lane: number[]): number => lane.reduce((a, b) => Math.max(a, b));

function exactSum(lane: number[]): number {
  const adder = new Adder();
  for (const item of lane) adder.add(item);
  return adder.valueOf();
}

function maxAlong(rows: number, axis: number, times?: number): Case {
  const columns = SIZE / rows;
  const loop = axis === 0 ? maxOfColumns : maxOfRows;
  return defineCase<Float64Array>({
    name: `max along axis ${axis} of ${rows} × ${columns} doubles`,
    input,
    ours: (data) => max(tensor(data, [rows, columns]), { axis }),
    baselines: { [LOOP]: (data) => loop(data, rows, columns) },
    check: lanesAre(greatest, [rows, columns], axis),
    targets: times === undefined ? [] : [{ times, peer: LOOP }],
  });
}

const square = [SIDE, SIDE];

export const cases: Case[] = [
  maxAlong(SIDE, 0, 2),
  maxAlong(SIDE, 1, 2),
  maxAlong(SIZE / 4, 0),
  maxAlong(SIZE / 4, 1),
  defineCase<Float64Array>({
    name: `argmax along axis 0 of ${SIDE} × ${SIDE} doubles`,
    input,
    ours: (data) => argmax(tensor(data, square), { axis: 0 }),
    check: lanesAre((lane) => lane.indexOf(greatest(lane)), square, 0),
  }),
  defineCase<Float64Array>({
    name: `sum along axis 0 of ${SIDE} × ${SIDE} doubles`,
    input,
    ours: (data) => sum(tensor(data, square), { axis: 0 }),
    baselines: {
      [`${LOOP}, inexact`]: {
        run: (data: Float64Array) => sumOfColumns(data, SIDE, SIDE),
        check: lanesAre((lane) => lane.reduce((a, b) => a + b), square, 0),
      },
    },
    check: lanesAre(exactSum, square, 0),
    targets: [{ times: 1, peer: `${LOOP}, inexact` }],
  }),
  defineCase<Float64Array>({
    name: `max of all ${SIDE} × ${SIDE} doubles, transposed`,
    input,
    ours: (data) => max(tensor({ data, shape: square, stride: [1, SIDE], offset: 0 })),
    baselines: { "plain loop": loopMax },
    check: isMax,
  }),
];
