// The corners of each statistic's definition and accumulator.
import { explain, protocol, rolling, summarizeBy } from "shortfold";
import { describe, expect, test } from "vitest";
import { count } from "../../src/reductions/statistics/count.ts";
import { mean } from "../../src/reductions/statistics/mean.ts";
import { mode } from "../../src/reductions/statistics/mode.ts";
import { median, quantile } from "../../src/reductions/statistics/quantile.ts";
import { unlessEmpty } from "../../src/reductions/statistics/question.ts";
import { variance } from "../../src/reductions/statistics/spread.ts";
import { stepsOf } from "../sources/support.ts";
import { expectError } from "../support/calls.ts";

const ascending = (length: number) => Float64Array.from({ length }, (_, i) => i);

describe.each(Object.entries({ mode, median }))("%s", (name, reduce) => {
  test("takes `default` and `missing`, and gives the first to a hook that is empty", () => {
    expect(reduce([null, 4], { missing: "skip" })).toBe(4);
    expect(reduce([], { default: "none" })).toBe("none");
    expect(reduce({ [protocol[name]]: () => undefined }, { default: "none" })).toBe("none");
  });

  test("gives the first of the values that are unordered", () => {
    const [first, second] = [new Date(NaN), new Date(NaN)];
    const options = name === "median" ? { method: "lower" } : {};
    expect(reduce([new Date(0), first, second], options)).toBe(first);
  });
});

test("an earlier value takes the lead of mode only once it has caught up", () => {
  expect(mode(["a", "b", "b", "b", "a"])).toBe("b");
  expect(mode(["a", "b", "b", "a"])).toBe("a");
});

test("a median of items goes by a key, and asks a quantile hook", () => {
  expect(median(["ccc", "b", "dd"], { key: "length", method: "lower" })).toBe("dd");
  expect(explain("median", { [protocol.quantile]: () => [7] }).route).toBe("hook");
});

test("the kernels serve the counts of doubles, and the quantiles of many numbers", () => {
  const routes = (name, ...sources) => sources.map((source) => explain(name, source).route);
  expect(routes("count", ascending(200), new Float32Array(200))).toEqual(["vector", "scan"]);
  expect(routes("median", ascending(1e5), ascending(200))).toEqual(["vector", "scan"]);
});

test("a quantile takes blocks whole, unless it must tell two zeros apart", () => {
  const items = ascending(20_001);
  for (const [source, method] of [
    [items, "lower"],
    [items, "linear"],
    [items.with(0, -0), "linear"],
  ]) {
    const groups = stepsOf(() => median([...source], { method }));
    expect(groups).toEqual({ answer: 10_000, steps: 0 });
    expect(stepsOf(() => median(source, { method }))).toEqual(groups);
  }
  expect(median([...items.with(15_000, NaN)])).toBe(NaN);
});

test("count takes a block with gaps whole, and refuses null for options", () => {
  const items = [...ascending(5000)].with(70, null).with(4000, NaN);
  expect(stepsOf(() => count(items))).toEqual({ answer: 4998, steps: 0 });
  const groups = summarizeBy([1, 2, {}, null, 3], "none", (r) => r.count());
  expect(groups.get(null)).toBe(4);
  expectError(() => count([1], null), TypeError, /^count/);
});

test("bigints leave a window without a trace, so that numbers may follow", () => {
  expect(rolling([1n, 3n, 8n], 2, (r) => r.mean())).toEqual([1, 2, 5.5]);
  expect(rolling([4n, 2], 1, (r) => r.variance({ population: true }))).toEqual([0, 0]);
});

test("a variance is of a sample beside other options too", () => {
  expect(variance([1, 3].values(), { population: undefined, default: 0 })).toBe(2);
});

test("a collection's quantiles say that it is empty, unless there are none to tell by", () => {
  const answers = [[], [undefined], [4], 4, "text"].map(unlessEmpty);
  expect(answers).toEqual([Symbol.for("shortfold.decline"), undefined, [4], 4, "text"]);
});

test("a quantile hook that gives an undefined item is not taken for empty", () => {
  const hooked = Object.assign([5], { [protocol.quantile]: () => [undefined] });
  expect(quantile(hooked, 0.5)).toBe(5);
});

test.each<[() => unknown, string | RegExp]>([
  [() => mean([new Date(0)]), /compute with a date.*\{ of \}, such as .*getTime\(\)$/i],
  [() => mean([{}]), /choose a number with \{ of \}$/],
  [() => mean([1, 2n]), "cannot mix numbers with bigints"],
  [() => quantile(0.5, [1, 2]), "the source is a number"],
  [() => median([1], { key: Math.abs }), "lies between two"],
  [() => count([1], Boolean), "false is not missing"],
])("%s names its cause", (call, cause) => {
  expectError(call, TypeError, cause);
});

test("a p of 100 is told to be 1, and one of -0 is 0", () => {
  expectError(() => quantile([1], 100), RangeError, /pass 1$/);
  expect(quantile({ [protocol.quantile]: (ps) => ps }, -0)).toBe(0);
});
