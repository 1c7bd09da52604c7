import { expect, onTestFinished, test, vi } from "vitest";
import { bracketRanks } from "../../src/kernels/bracket.ts";
import { selectRanks } from "../../src/kernels/select.ts";
import { quantilesAmong } from "../../src/reductions/statistics/selection.ts";

const LENGTH = 20_000;

test.each([
  ["scattered", (i) => (i * 7919) % 10007],
  ["sorted", (i) => i],
  ["reversed", (i) => LENGTH - i],
  ["constant", () => 1],
  ["of two values", (i) => i % 2],
  ["organ-pipe", (i) => Math.min(i, LENGTH - i)],
])("selection among items that are %s is right, and reads each a few times", (_, make) => {
  const items = Array.from({ length: LENGTH }, (_, i) => make(i));
  const ordered = items.toSorted((a, b) => a - b);
  let reads = 0;
  const counted = new Proxy(items, {
    get(target, index) {
      reads++;
      return target[index];
    },
  });
  const ranks = [0, 4999, 5000, 5000, 10_000, 19_990, LENGTH - 1];
  const expected = ranks.map((rank) => ordered[rank]);
  // A sample may mislead, but not eight times.
  const tries = Array.from({ length: 8 }, () =>
    bracketRanks(Float64Array.from(items), LENGTH, ranks),
  );
  const found = tries.filter(Boolean);
  expect(found).toEqual(Array(found.length || 1).fill(expected));
  selectRanks(counted, LENGTH, ranks);
  expect(ranks.map((rank) => items[rank])).toEqual(expected);
  expect(reads / LENGTH).toBeLessThan(30);
  expect(items.sort((a, b) => a - b)).toEqual(ordered);
});

test("a sample that misleads changes no answer", () => {
  let draws = 0;
  // The first sample holds only items from the front.
  const spy = vi
    .spyOn(Math, "random")
    .mockImplementation(() => ((++draws * 0.618) % 1) / (draws < 700 ? 50 : 1));
  onTestFinished(() => spy.mockRestore());
  const items = Float64Array.from({ length: 5003 }, (_, i) => i);
  expect(bracketRanks(items, items.length, [2501])).toBeUndefined();
  draws = 0;
  expect(quantilesAmong(items, items.length, [0.5, 1], "linear")).toEqual([2501, 5002]);
});
