// A user's library. Its exports have inferred types, which its declarations must be able to name.
import * as shortfold from "shortfold";
import { allocate, explain, max, min, protocol, range, register, sum } from "shortfold";
import { roaringBitmap } from "shortfold/adapters";
import { sum as sumAsync } from "shortfold/async";
import { tensor } from "shortfold/tensor";
import { checkLaws } from "shortfold/testing";

export const five = range(5);
export const sequences = {
  bigints: range(5n),
  interval: shortfold.interval(1, 2),
  countFrom: shortfold.countFrom(),
  cycle: shortfold.cycle([1]),
  repeat: shortfold.repeat("a", 2),
  endlessRepeat: shortfold.repeat("a"),
  geometric: shortfold.geometric(1, 2, 3),
  endlessGeometric: shortfold.geometric(1, 2),
  divisors: shortfold.divisors(6),
  spans: shortfold.spans([1, 2]),
};
export const containers = {
  list: new shortfold.SortedList([3, 1]),
  heap: new shortfold.MinMaxHeap([3, 1]),
  tracked: new shortfold.TrackedList([3, 1]),
  window: new shortfold.SlidingWindow(2),
};
export const samples = allocate(Float32Array, 1000);
export const explanation = explain("max", samples);
export const grid = tensor([1, 5, 4, 2], [2, 2]);
export const peaks = max(grid, { axis: 0 });
export const nested = peaks.toArray();

export const bounds = { [protocol.max]: () => 2 };
export class Undecided {
  static [protocol.accepts] = ["key"];
  [protocol.max]() {
    return shortfold.DECLINE;
  }
}

export function greatest<T>(items: T[]) {
  return max(items);
}
export function podium<T>(items: T[]) {
  return shortfold.nlargest(3, items);
}
export function total<T extends { price: number }>(items: T[]) {
  return sum(items, { of: "price" });
}

class Bitmap {
  readonly size = 1;
  readonly isEmpty = false;
  minimum = () => 7;
  maximum = () => 7;
  *[Symbol.iterator]() {
    yield 7;
  }
}

export async function answers() {
  // @ts-expect-error: the types have arrived, and are not `any`
  five satisfies string;
  register(Bitmap, roaringBitmap);
  checkLaws(five);
  return {
    range: sum(five),
    hook: max(bounds),
    generic: greatest([1, 3]),
    container: min(containers.list),
    route: explanation.route,
    async: await sumAsync([1, Promise.resolve(5)]),
    tensor: nested,
    adapter: max(new Bitmap()),
  };
}
