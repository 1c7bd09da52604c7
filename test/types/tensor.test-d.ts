import ndarray from "ndarray";
import {
  all,
  any,
  argmax,
  count,
  len,
  max,
  mean,
  median,
  min,
  minmax,
  mode,
  product,
  quantile,
  stdev,
  sum,
} from "shortfold";
import { type Nested, type Tensor, tensor } from "shortfold/tensor";
import { expectTypeOf, test } from "vitest";

const grid = tensor([[1, 2], Float32Array.of(3, 4)]);
const mask = any(grid, { axis: 0 });

test("a tensor is made of numbers", () => {
  expectTypeOf(tensor(new Uint8Array(4), [2, 2])).toEqualTypeOf<Tensor>();
  expectTypeOf(tensor(ndarray(new Float64Array(4), [2, 2]))).toEqualTypeOf<Tensor>();
  expectTypeOf(tensor(ndarray([1, 2]))).toEqualTypeOf<Tensor>();
  expectTypeOf(grid.shape).toEqualTypeOf<readonly number[]>();
  expectTypeOf(grid.toArray()).toEqualTypeOf<Nested<number>>();
  // @ts-expect-error: strings are no numbers
  tensor([["a"]]);
  // @ts-expect-error: nor are bigints
  tensor(new BigInt64Array(1), [1]);
});

test("with an axis the result is a tensor", () => {
  expectTypeOf(max(grid, { axis: 0 })).toEqualTypeOf<Tensor>();
  expectTypeOf(min(grid, { axis: -1, missing: "skip", default: 0 })).toEqualTypeOf<Tensor>();
  expectTypeOf(minmax(grid, { axis: 0, last: true })).toEqualTypeOf<[Tensor, Tensor]>();
  expectTypeOf(argmax(mask, { axis: 0, default: -1 })).toEqualTypeOf<Tensor>();
  expectTypeOf(sum(mask, { axis: 0, initial: 1 })).toEqualTypeOf<Tensor>();
  expectTypeOf(product(grid, { axis: 0 })).toEqualTypeOf<Tensor>();
  expectTypeOf(all(grid, { axis: 0 })).toEqualTypeOf<Tensor<boolean>>();
  expectTypeOf(max(mask, { axis: 0 })).toEqualTypeOf<Tensor<boolean>>();
  // @ts-expect-error: an axis is a number
  max(grid, { axis: "rows" });
  // @ts-expect-error: a lane's default must fit in the result
  max(grid, { axis: 0, default: null });
  // @ts-expect-error: a lane takes no key
  max(grid, { axis: 0, key: Math.abs });
});

test("so is a statistic's", () => {
  expectTypeOf(mean(grid, { axis: 0, missing: "skip" })).toEqualTypeOf<Tensor>();
  expectTypeOf(stdev(mask, { axis: 0, population: true })).toEqualTypeOf<Tensor>();
  expectTypeOf(median(grid, { axis: 0, method: "lower" })).toEqualTypeOf<Tensor>();
  expectTypeOf(quantile(grid, 0.9, { axis: 0, method: "lower" })).toEqualTypeOf<Tensor>();
  expectTypeOf(count(grid, { axis: 0 })).toEqualTypeOf<Tensor>();
  expectTypeOf(stdev(grid, { population: true })).toEqualTypeOf<number>();
  expectTypeOf(quantile(grid, 0.5, { method: "lower" })).toEqualTypeOf<number>();
  expectTypeOf(quantile(grid, [0.5])).toEqualTypeOf<number[]>();
  expectTypeOf(mode(mask)).toEqualTypeOf<boolean>();
  // @ts-expect-error: an axis takes one p
  quantile(grid, [0.1, 0.9], { axis: 0 });
  // @ts-expect-error: and no mode
  mode(grid, { axis: 0 });
});

test("without one it is an item", () => {
  expectTypeOf(max(grid)).toEqualTypeOf<number>();
  expectTypeOf(max(grid, { default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(minmax(mask)).toEqualTypeOf<[boolean, boolean]>();
  expectTypeOf(sum(grid)).toEqualTypeOf<number>();
  expectTypeOf(any(grid)).toEqualTypeOf<boolean>();
  expectTypeOf(len(grid)).toEqualTypeOf<number>();
});
