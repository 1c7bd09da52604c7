// Arrays of each length between the sizes at which blocks are cut, beside an iterator of their items.
import * as shortfold from "shortfold";
import { expect, onTestFinished, test, vi } from "vitest";
import { randomFrom } from "../statistics/data.ts";

const { allocate, median, nlargest, quantile, summarize } = shortfold;

const LENGTHS = [100, 700, 1500, 3000, 4100, 5000, 8192, 8300, 13_000];

const PLAIN = "min max minmax argmax sum mean variance median sorted".split(" ");
const CALLS = {
  ...Object.fromEntries(Object.entries(shortfold).filter(([name]) => PLAIN.includes(name))),
  count: (source) => shortfold.count(source),
  quantile: (source, options) => quantile(source, [0.01, 0.25, 1], options),
  nlargest: (source, options) => nlargest(40, source, options),
  summarize: (source, options) =>
    summarize(source, (r) => ({ a: r.median(options), b: r.max(options), c: r.stdev(options) })),
};

function allocated(items) {
  const array = allocate(Float64Array, items.length);
  array.set(items);
  return array;
}

test.each(LENGTHS)(
  "%i numbers give the answers of a scan, wherever an odd one stands",
  (length) => {
    const random = randomFrom(length);
    const numbers = Array.from({ length }, () => random() * 1000);
    for (const [at, odd, options] of [
      [3, NaN],
      [3, NaN, { missing: "skip" }],
      [length >> 1, 1e30],
      [length - 2, NaN],
    ]) {
      const items = numbers.with(at, odd);
      const sources = [items, Float64Array.from(items), allocated(items)];
      for (const [name, call] of Object.entries(CALLS)) {
        const expected = `${name}: ${textOf(call(items.values(), options))}`;
        for (const source of sources)
          expect(`${name}: ${textOf(call(source, options))}`).toBe(expected);
      }
    }
  },
);

test.each(LENGTHS)("a sample from the front of %i numbers changes no median", (length) => {
  let draws = 0;
  const spy = vi
    .spyOn(Math, "random")
    .mockImplementation(() => ((++draws * 0.618) % 1) / (draws < 600 ? 50 : 1));
  onTestFinished(() => spy.mockRestore());
  expect(median(Array.from({ length }, (_, i) => i))).toBe((length - 1) / 2);
});

function textOf(answer) {
  return `${typeof answer === "object" ? Object.values(answer) : answer}`;
}
