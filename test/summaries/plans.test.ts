import * as shortfold from "shortfold";
import {
  countFrom,
  EmptyError,
  interval,
  parseNumber,
  protocol,
  range,
  register,
  rolling,
  running,
  summarize,
  summarizeBy,
  UnboundedError,
} from "shortfold";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { expectError, from, REDUCTIONS, STATISTICS, watched } from "../support/calls.js";

const CALLS = {
  summarize: (source, plan, options?) => summarize(source, plan, options),
  summarizeBy: (source, plan, options?) =>
    summarizeBy(source, () => "all", plan, options).get("all"),
  rolling: (source, plan, options?) => rolling(source, 9, plan, options).at(-1),
  running: (source, plan, options?) => running(source, plan, options).at(-1),
};

describe.each(Object.entries(CALLS))("%s", (name, call) => {
  test("calls its plan once, and r has each reduction and fold", () => {
    const plan = vi.fn((r) => r.sum());
    expect(call([1, 2, 3], plan)).toBe(6);
    expect(plan).toHaveBeenCalledOnce();
    expect(Object.keys(plan.mock.calls[0][0]).sort()).toEqual(
      [...REDUCTIONS, ...STATISTICS, "fold"].sort(),
    );
    expect(call([1, 2], ({ max, len }) => ({ max: max(), len: len() }))).toEqual({
      max: 2,
      len: 2,
    });
  });

  test.each([
    ["no function", { total: "sum" }, "must be a function"],
    ["no step", () => {}, "returned undefined"],
    ["an empty object", () => ({}), "no step"],
    ["an array", (r) => [r.sum()], "returned an array"],
    ["a value in a field", (r) => ({ a: r.sum(), b: 1 }), '"b" is a number'],
    ["a nested object", (r) => ({ a: { b: r.sum() } }), '"a" is an object'],
    ["a method that is not called", (r) => ({ a: r.sum }), '"a" is a function'],
    ["arithmetic", (r) => r.sum() / r.len(), "a step is no value"],
    ["text", (r) => ({ a: `${r.sum()}` }), "a step is no value"],
    ["JSON", (r) => JSON.stringify(r.sum()), "a step is no value"],
    ["async", async (r) => r.sum(), "cannot be async"],
  ])("a plan that is %s gets an error that shows the form", (_, plan, cause) => {
    const source = watched([1]);
    expectError(() => call(source, plan), TypeError, from(name), cause, "(r) => ({");
    expect(source.taken).toBe(0);
  });

  test("a step kept from another plan is refused, and so is a kept r", () => {
    let kept;
    let keptR;
    const plan = (r) => {
      keptR = r;
      kept ??= r.sum();
      return { kept };
    };
    expect(call([1], plan)).toEqual({ kept: 1 });
    expectError(() => call([1], plan), TypeError, from(name), "another plan", "(r) => ({");
    expectError(() => keptR.sum(), TypeError, "has returned");
  });

  test("a step keeps its options as they were", () => {
    const options = { population: true };
    const plan = (r) => ({
      a: r.variance(options),
      b: r.variance(Object.assign(options, { population: false })),
    });
    expect(call([1, 3], plan)).toEqual({ a: 1, b: 2 });
  });

  test("a plan may itself summarise", () => {
    const plan = (r) => r.sum({ initial: summarize([4, 6], (inner) => inner.mean()) });
    expect(call([1], plan)).toBe(6);
  });

  test("any name is a field, and one step may stand in two", () => {
    const symbol = Symbol("field");
    const summary = call([1, 2], (r) => {
      const total = r.sum();
      return { ["__proto__"]: total, constructor: total, [symbol]: r.max() };
    });
    expect(Object.entries(summary)).toEqual([
      ["__proto__", 3],
      ["constructor", 3],
    ]);
    expect(summary[symbol]).toBe(2);
    expect(Object.getPrototypeOf(summary)).toBe(Object.prototype);
  });

  test("options are checked, even for an empty source", () => {
    expectError(() => call([], (r) => r.max({ kye: 1 })), TypeError, 'unknown option "kye"');
    expectError(() => call([], (r) => r.max(1, 2)), TypeError, "options must be a plain object");
    expectError(() => call([], (r) => r.max(Math.abs)), TypeError, "bare function");
    expectError(() => call([], (r) => r.quantile(50)), RangeError, "pass 0.5");
    expectError(() => call([], (r) => r.fold(0, Math.max)), TypeError, "r.fold(() => 0");
    expectError(
      () => call([], (r) => r.len(), { missing: "skip" }),
      TypeError,
      from(name),
      '"missing"',
    );
    expectError(() => call([], (r) => r.len(), 3), TypeError, from(name), "plain object");
  });

  test("an error names the field and the position in the source, and closes it", () => {
    const source = watched([{ v: 1 }, { v: null }, { v: 2 }]);
    const plan = (r) => ({ count: r.len(), usual: r.mean({ of: "v" }) });
    expectError(
      () => call(source, plan),
      TypeError,
      from(name),
      'step "usual"',
      "(item 1)",
      "skip",
    );
    expect(source).toMatchObject({ taken: 2, closed: 1 });
    expectError(
      () => call(["1", "x"], (r) => ({ kg: r.sum(parseNumber) })),
      TypeError,
      '"kg"',
      '"x"',
    );
  });

  test("what a callback or the source throws passes through", () => {
    const error = new TypeError("mine");
    const thrower = () => {
      throw error;
    };
    for (const [source, plan] of [
      [[1], (r) => r.sum(thrower)],
      [{ [Symbol.iterator]: thrower }, (r) => r.sum()],
      [[1], (r) => r.fold(() => 0, thrower)],
    ]) {
      expect(() => call(source, plan)).toThrow(expect.toSatisfy((thrown) => thrown === error));
    }
  });

  test("of and key run once an item, with one argument", () => {
    const items = Array.from({ length: 30 }, (_, i) => i);
    for (const source of [items, new Set(items), Int8Array.from(items)]) {
      const [of, key, term] = [0, 1, 2].map(() => vi.fn((x) => x));
      call(source, (r) => ({ a: r.sorted({ of, key }), b: r.product(term), c: r.mean(term) }));
      expect(of.mock.calls).toEqual(items.map((item) => [item]));
      expect(key.mock.calls).toEqual(of.mock.calls);
      expect(term).toHaveBeenCalledTimes(60);
    }
  });

  test("a misspelt name is not skipped, and a name that only later rows have is", () => {
    const plan = (r) => r.sum({ of: "qty", missing: "skip" });
    expectError(() => call([{ Qty: 3 }, { Qty: 4 }], plan), TypeError, 'as it stands: "Qty"');
    expect(call([{}, { qty: 4 }, { qty: 1 }], plan)).toBe(5);
  });

  test("a source that cannot be read says why", () => {
    const plan = (r) => r.sum();
    expectError(() => call({ a: 1 }, plan), TypeError, from(name), "Object.values");
    expectError(
      () => call((async function* () {})(), plan),
      TypeError,
      `import { ${name} } from "shortfold/async"`,
    );
    expectError(() => call([Promise.resolve(1)], plan), TypeError, "shortfold/async");
    expectError(
      () =>
        call([1], (r) =>
          r.fold(
            () => 0,
            async () => 1,
          ),
        ),
      TypeError,
      "does not wait",
    );
    expectError(
      () => call(countFrom(), (r) => r.fold(() => 0, Math.max)),
      UnboundedError,
      from(name),
    );
  });

  test("registered items are read once", () => {
    class Bag {}
    const items = vi.fn(() => [1, 2].values());
    onTestFinished(register(Bag, { items }));
    expect(call(new Bag(), (r) => ({ a: r.min(), b: r.product() }))).toEqual({ a: 1, b: 2 });
    expect(items).toHaveBeenCalledOnce();
  });
});

describe("summarize", () => {
  test("scans nothing where hooks answer every step", () => {
    const plan = (r) => ({ ends: r.minmax(), n: r.len(), total: r.sum({ initial: 1 }) });
    expect(summarize(range(1e15, 1e15 + 3), plan)).toEqual({
      ends: [1e15, 1e15 + 2],
      n: 3,
      total: 3e15 + 4,
    });
    expect(summarize(range(1e15), (r) => r.max())).toBe(1e15 - 1);
    expect(summarize(interval(1, 2), (r) => r.minmax())).toEqual([1, 2]);
    expect(summarize(range(0), (r) => r.max({ default: "none" }))).toBe("none");
  });

  test("scans once for the steps that no hook answers, and only as far as they need", () => {
    const source = Object.assign(watched([1, 7, 2]), { [protocol.max]: () => 99 });
    const plan = (r) => ({ max: r.max(), big: r.any((x) => x > 5), none: r.nlargest(0) });
    expect(summarize(source, plan)).toEqual({ max: 99, big: true, none: [] });
    expect(source).toMatchObject({ taken: 2, closed: 1 });
    expect(summarize(countFrom(), (r) => ({ min: r.min(), any: r.any((x) => x > 5) }))).toEqual({
      min: 0,
      any: true,
    });
  });

  test("reads each item of an array once", () => {
    let reads = 0;
    const items = new Proxy(
      Array.from({ length: 3000 }, (_, v) => ({ v })),
      {
        get(target, key) {
          if (typeof key === "string" && /^\d/.test(key)) reads++;
          return target[key];
        },
      },
    );
    const plan = (r) => ({
      a: r.max({ key: "v" }),
      b: r.mean((row) => row.v),
      c: r.median({ of: "v" }),
    });
    expect(summarize(items, plan)).toEqual({ a: { v: 2999 }, b: 1499.5, c: 1499.5 });
    expect(reads).toBeLessThan(3010);
  });

  test("an empty source gives each function's own answer", () => {
    expect(summarize(new BigInt64Array(0), (r) => ({ a: r.sum(), b: r.all() }))).toEqual({
      a: 0n,
      b: true,
    });
    expectError(
      () => summarize([], (r) => ({ top: r.max() })),
      EmptyError,
      'step "top"',
      "; give a { default }",
    );
  });

  test("takes the options of a collection's own", () => {
    const source = { [protocol.accepts]: ["axis"], [protocol.sum]: ({ axis }) => axis };
    expect(summarize(source, (r) => r.sum({ axis: 4 }))).toBe(shortfold.sum(source, { axis: 4 }));
  });
});

test("options behind a bare function are not dropped", () => {
  const itself = (x) => x;
  for (const [name, options, expected, ...p] of [
    ["variance", { population: true }, 1],
    ["stdev", { population: true }, 1],
    ["sum", { initial: 5 }, 9],
    ["product", { initial: 5 }, 15],
    ["median", { method: "lower" }, 1],
    ["quantile", { method: "higher" }, 3, 0.5],
    ["sum", { scale: 2 }, 4],
  ]) {
    expect({ ...shortfold }[name]([1, 3], ...p, itself, options)).toBe(expected);
    expect(summarize([1, 3], (r) => r[name](...p, itself, options))).toBe(expected);
  }
  expect(shortfold.mean([1, null], itself, { missing: "skip" })).toBe(1);
});

test("a step keeps the list of p that it was given", () => {
  const plan = (r) => {
    const ps = [0];
    const low = r.quantile(ps);
    ps[0] = 1;
    return { low, high: r.quantile(ps) };
  };
  expect(summarize([1, 2, 3], plan)).toEqual({ low: [1], high: [3] });
});

test("an error from within a callback is the cause of the one that names the step", () => {
  const call = () => summarize(["x"], (r) => ({ total: r.sum(parseNumber) }));
  const cause = expect.objectContaining({ message: expect.stringMatching(/^parseNumber/) });
  expect(call).toThrow(expect.objectContaining({ cause }));
});

test("a step that cannot begin is named", () => {
  const misspelt = (r) => ({ a: r.len(), b: r.max({ kye: "v" }) });
  expectError(() => summarizeBy([1], "v", misspelt), TypeError, 'step "b": max: unknown option');
  expectError(() => rolling([1], 2, misspelt), TypeError, 'step "b": max: unknown option');
  const counted = (r) => ({ a: r.max(), b: r.len() });
  expectError(() => summarize(interval(1, 2), counted), TypeError, 'step "b": len');
});
