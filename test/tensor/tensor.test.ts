import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import ndarray from "ndarray";
import { all, any, argmax, EmptyError, explain, len, max, min, minmax, sum } from "shortfold";
import { tensor } from "shortfold/tensor";
import { describe, expect, test } from "vitest";

const rows = [
  [1, 5, 3],
  [4, 2, 6],
];
const grid = tensor(rows);

describe("making a tensor", () => {
  test("flat data is viewed, and nested arrays are copied", () => {
    for (const data of [[1, 2, 3, 4], Uint8Array.of(1, 2, 3, 4), Buffer.from([1, 2, 3, 4])]) {
      const view = tensor(data, [2, 2]);
      const copy = tensor([data]);
      data[0] = 9;
      expect([max(view), max(copy)]).toEqual([9, 4]);
    }
  });

  test("it has a frozen shape, a length, and nested arrays to give", () => {
    expect([grid.shape, len(grid), grid.toArray()]).toEqual([[2, 3], 6, rows]);
    expect(Object.isFrozen(grid.shape)).toBe(true);
    expect(Object.keys(grid)).toEqual(["shape"]);
    expect(tensor([[], []]).shape).toEqual([2, 0]);
    expect(tensor([], [2, 0, 3]).toArray()).toEqual([[], []]);
    expect(tensor(7).toArray()).toBe(7);
  });

  test("arrays from another realm serve", () => {
    expect(sum(tensor(runInNewContext("[[1, 2], Int8Array.of(3, 4)]")))).toBe(10);
    expect(sum(tensor(runInNewContext("Float32Array.of(1, 2)"), [2, 1]))).toBe(3);
  });

  test("every view of a scijs ndarray has the items that its own get gives", () => {
    const data = Float32Array.from({ length: 60 }, (_, i) => (i * 37) % 61);
    const store = { length: 60, get: (i) => data[i], set() {} };
    for (const cube of [data, [...data], store].map((each) => ndarray(each, [3, 4, 5]))) {
      const plane = cube.pick(null, 2, null);
      for (const view of [
        plane,
        plane.transpose(1, 0),
        plane.step(-1, 2),
        plane.lo(1, 1).hi(2, 3),
      ]) {
        const expected = Array.from({ length: view.shape[0] }, (_, i) =>
          Array.from({ length: view.shape[1] }, (_, j) => view.get(i, j)),
        );
        expect(tensor(view).toArray()).toEqual(expected);
        expect([...max(tensor(view), { axis: 1 })]).toEqual(expected.map((row) => max(row)));
      }
      expect(tensor(cube.pick(1, 2, 3)).toArray()).toBe(cube.get(1, 2, 3));
    }
  });

  test("stdlib's layout serves, also with no dimensions", () => {
    const data = [1, 2, 3, 4];
    expect([...tensor({ data, shape: [2, 2], strides: [1, 2], offset: 0 })]).toEqual([1, 3, 2, 4]);
    expect(tensor({ data, shape: [], strides: [0], offset: 2 }).toArray()).toBe(3);
  });

  test("it prints as the call that makes it", () => {
    expect(inspect(grid)).toBe("tensor([[1, 5, 3], [4, 2, 6]])");
    expect(`${any(grid, { axis: 1 })}`).toBe("tensor([true, true])");
    expect(`${tensor([], [0, 3])}`).toBe("tensor([], [0, 3])");
    expect(`${tensor(new Int8Array(400), [20, 20])}`).toBe(
      "tensor([0, 0, 0, 0, 0, 0, … 394 more], [20, 20])",
    );
  });
});

describe("reducing", () => {
  test("one dimension reduces to a tensor of none", () => {
    const total = sum(tensor([1, 2, 3]), { axis: 0 });
    expect([total.shape, total.toArray(), sum(total)]).toEqual([[], 6, 6]);
  });

  test("a tensor of booleans keeps its kind where items are chosen, and counts in a sum", () => {
    const mask = all(tensor([[[1], [0]]]), { axis: -1 });
    expect(minmax(mask)).toEqual([false, true]);
    expect(min(mask, { axis: 0, initial: true }).toArray()).toEqual([true, false]);
    expect(sum(mask, { axis: 1 }).toArray()).toEqual([1]);
    expect(argmax(mask, { axis: 1 }).toArray()).toEqual([0]);
  });

  test("the hook answers a plain call, and the scan one with a function", () => {
    expect(explain("max", grid).route).toBe("hook");
    expect(max(grid, { key: (x) => -x })).toBe(1);
  });
});

describe("bad input", () => {
  const cycle = [];
  cycle.push(cycle);
  const strided = (shape, stride, offset = 0) => tensor({ data: [1, 2], shape, stride, offset });
  const vast = strided([2 ** 20, 2 ** 20, 2], [0, 0, 1]);

  test.each([
    [() => tensor([[1, 2], [3]]), RangeError, "ragged: [1] has length 1, but [0] has length 2"],
    [() => tensor([[1], 2]), RangeError, "ragged: [1] is a number, but [0] has length 1"],
    [() => tensor([1, [2]]), RangeError, "ragged: [1] has length 1, but [0] is a number"],
    [() => tensor([[1, null]]), TypeError, "item at [0, 1] must be a number, not null"],
    [() => tensor([1, "2"], [2]), TypeError, "item at index 1 must be a number, not a string"],
    [() => tensor(new BigInt64Array(1)), TypeError, "it is a BigInt64Array"],
    [() => tensor("12"), TypeError, "cannot make a tensor of a string"],
    [() => tensor(new Set(), [0]), TypeError, "not a Set"],
    [() => tensor([1, 2, 3], [2, 2]), RangeError, "shape [2, 2] needs data of length 4, not 3"],
    [() => tensor([1], [-1, -1]), RangeError, "has a negative length"],
    [() => tensor([1], [0.5, 2]), RangeError, "must be an integer, not 0.5"],
    [() => tensor([1], 1), TypeError, "the shape must be an array"],
    [() => tensor([1], Array(33).fill(1)), RangeError, "more than 32 dimensions"],
    [() => tensor(cycle), RangeError, "more than 32 dimensions"],
    [() => strided([2], [2]), RangeError, "reaches index 2, but the data has length 2"],
    [() => strided([2], [-1]), RangeError, "reaches index -1"],
    [() => strided([2], [1, 1]), RangeError, "strides [1, 1] do not fit the shape [2]"],
    [() => strided([2 ** 30, 2 ** 30], [0, 0]), RangeError, "2^53"],
    [() => sum(vast, { axis: 2 }), RangeError, "more than 100 million"],
    [() => vast.toArray(), RangeError, "more than 100 million"],
    [() => tensor([], [1e9, 0]).toArray(), RangeError, "more than 100 million"],
    [() => max(grid, { axis: 2 }), RangeError, "max: axis 2 is out of range for the shape [2, 3]"],
    [() => minmax(grid, { axis: -3 }), RangeError, "minmax: axis -3 is out of range"],
    [() => max(grid, { axis: "0" }), TypeError, '"axis" must be an integer, not "0"'],
    [() => max(grid, { axis: 0, default: null }), TypeError, '"default" must be a number'],
    [() => max(grid, { axis: 0, key: Math.abs }), TypeError, 'does not accept "key"'],
    [() => minmax(tensor([[]]), { axis: 1 }), EmptyError, "minmax: the source is empty"],
    [() => sum(tensor([[1, NaN]]), { axis: 1, missing: "throw" }), TypeError, "NaN (item 1)"],
  ])("is refused by name: %#", (action, Kind, words) => {
    expect(action).toThrow(Kind);
    expect(action).toThrow(words);
  });

  test("data that has shrunk or lost its buffer is refused", () => {
    const [array, typed] = [[1, 2], Int8Array.of(1, 2)];
    const views = [tensor(array, [2]), tensor(typed)];
    array.pop();
    structuredClone(typed.buffer, { transfer: [typed.buffer] });
    for (const view of views) expect(() => sum(view)).toThrow("but the data has length");
  });
});
