import { Worker } from "node:worker_threads";
import { argmax, max, sum } from "shortfold";
import { tensor } from "shortfold/tensor";
import { expect, onTestFinished, test } from "vitest";

test("a typed array's subclass has no say in what it holds", () => {
  class Odd extends Float32Array {
    get [Symbol.toStringTag]() {
      return "Odd";
    }
    get length() {
      return 2;
    }
    subarray() {
      throw new Error("subarray");
    }
  }
  for (const count of [17, 300]) {
    const ones = new Odd(count).fill(1);
    const sources = [ones, tensor(ones), tensor(ones, [1, count]), tensor([ones])];
    expect(sources.map((source) => sum(source))).toEqual(Array(4).fill(count));
    expect(max(tensor(ones, [1, count]), { axis: 1 }).toArray()).toEqual([1]);
  }
});

test("a buffer that a worker writes gives some position", async () => {
  const data = new Float64Array(new SharedArrayBuffer(8 * 2000));
  const code = `const { workerData: data, parentPort } = require("node:worker_threads");
    parentPort.postMessage("started");
    for (;;) for (let i = 0; i < data.length; i++) data[i] = Math.random();`;
  const worker = new Worker(code, { eval: true, workerData: data });
  onTestFinished(async () => void (await worker.terminate()));
  await new Promise((resolve) => worker.once("message", resolve));
  const grid = tensor(data, [2, 1000]);
  const positions = Array.from({ length: 2000 }, () => [
    argmax(data),
    argmax(grid),
    ...argmax(grid, { axis: 1 }),
  ]);
  expect(positions.flat().filter((position) => !(position in data))).toEqual([]);
});
