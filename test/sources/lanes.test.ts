// A lane, a copy of its loop and a block must each do just what the scan of an iterator does.
import fc from "fast-check";
import { all, any, argmax, max, min, minmax, protocol, register, sum } from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { HotLoops } from "../../src/sources/v8/hot-loops.ts";
import { randomFrom } from "../support/arbitraries.ts";
import { call, EXTREMES, expectError, TAKERS } from "../support/calls.ts";
import { stepsOf } from "./support.ts";

const pick = (random, list) => list[Math.floor(random() * list.length)];

const COMMON = [
  (random) => Math.floor(random() * 9) - 4,
  (random) => pick(random, [0, -0, 2 ** 20, 2 ** 31, -(2 ** 53), 2 ** -60]),
  (random) => (random() - 0.5) * 10 ** Math.floor(random() * 40),
  (random) => random(),
  (random) => pick(random, [Infinity, -Infinity]),
  (random) => pick(random, ["", "a", "b", "ab"]),
  (random) => pick(random, ["a", "\uff5e", "\u{1f600}"]),
  (random) => new Date(Math.floor(random() * 5)),
];
const RARE = [null, undefined, NaN, 1n, true, "a", 3, new Date(NaN), new Date(2), { then() {} }];

const NAMES = [...EXTREMES, "sum", "product", "any", "all", "sorted"];
const OPTIONS = [{ last: true }, { missing: "skip" }, { missing: "skip" }, { default: "none" }];

/** The answer or the error, and how often the selector was called. */
function run(name, source, options, option, selector) {
  let calls = 0;
  const counted = (item) => {
    calls++;
    return selector(item);
  };
  const chosen = typeof selector === "function" ? counted : selector;
  const isBare = option === "of" && !TAKERS.key.includes(name) && Object.keys(options).length === 0;
  const given = isBare && chosen === counted ? chosen : { ...options, [option]: chosen };
  if (chosen === undefined) delete given[option];
  try {
    const answer = call(name, source, Object.keys(given).length > 0 || isBare ? given : undefined);
    return { answer, calls };
  } catch (error) {
    // The cure may differ, since only an array can be looked through for gaps.
    return { error: String(error).split("; ")[0], calls };
  }
}

function expectScan(name, seed, lengths, selectors) {
  const random = randomFrom(seed);
  const [make, rare, share] = [COMMON, RARE, [0, 0.01, 0.3]].map((list) => pick(random, list));
  const keys = Array.from({ length: pick(random, lengths) }, () =>
    random() < share ? rare : make(random),
  );
  const selector = pick(random, selectors);
  const isBare = selector === undefined || selector.name === "itself";
  const items = isBare ? keys : keys.map((v) => (v === null && selector === "v" ? null : { v }));
  const options = Object.assign(
    {},
    ...OPTIONS.filter((set) => random() < 0.3 && TAKERS[Object.keys(set)[0]].includes(name)),
  );
  const option = TAKERS.key.includes(name) && random() < 0.5 ? "key" : "of";
  const [actual, expected] = [items, items.values()].map((source) =>
    run(name, source, options, option, selector),
  );
  expect(actual).toEqual(expected);
  const answers = [expected.answer].flat();
  expect([actual.answer].flat().every((item, i) => Object.is(item, answers[i]))).toBe(true);
}

const SELECTORS = [
  undefined,
  "v",
  (row) => row.v,
  function itself(item) {
    return item;
  },
];

test.each(NAMES)("%s of an array has the scan's answer, error and number of calls", (name) => {
  const lengths = [0, 1, 2, 5, 5, 9, 31, 32, 63, 64, 257, 1030];
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      for (let i = 0; i < 10; i++) expectScan(name, seed + i * 7919, lengths, SELECTORS);
    }),
  );
});

test.each(["max", "minmax", "sum", "all", "product"])(
  "so has %s, once its selectors are hot",
  (name) => {
    const rows = Array(100_000).fill({ v: 1 });
    for (const selector of SELECTORS.slice(1, 3)) run(name, rows, {}, "of", selector);
    for (let seed = 0; seed < 150; seed++)
      expectScan(name, seed * 7919, [1, 5, 40, 300], SELECTORS);
  },
);

describe("a lane takes no step of the walk", () => {
  const rows = [{ v: 2 }, { v: 0.1 }, { v: 7 }];

  test.each([
    [() => max([3, 9, 5]), 9],
    [() => min(3, 9, 5), 3],
    [() => minmax([3, null, 5], { missing: "skip" }), [3, 5]],
    [() => argmax([9, 9], { last: true }), 1],
    [() => max(rows, { key: "v", default: 0 }), rows[2]],
    [() => min(rows, { key: (row) => row.v }), rows[1]],
    [() => max(rows, { key: (row) => `${row.v}` }), rows[2]],
    [() => max(rows, { key: (row) => new Date(row.v) }), rows[2]],
    [() => max([1, -3], { key: Math.abs }), -3],
    [() => sum([0.1, NaN, 0.2], { missing: "skip" }), 0.1 + 0.2],
    [() => sum(rows, { of: "v" }), 9.1],
    [() => sum(rows, (row) => row.v), 9.1],
    [() => sum([1, 2], (x) => x * x), 5],
    [() => [any(rows, (row) => row.v > 5), all(rows, { of: "v" })], [true, true]],
  ])("in %s", (action, answer) => {
    expect(stepsOf(action)).toEqual({ answer, steps: 0 });
  });
});

describe.each([...EXTREMES, "sum", "any", "all"])("the lane of %s gives way", (name) => {
  const forms = [
    [[1, 2], undefined],
    [[1, 2], { of: (x) => x }],
    [[{ v: 1 }], { of: "v" }],
    [[{ v: 1 }], TAKERS.key.includes(name) ? { key: (row) => row.v } : (row) => row.v],
  ];
  const answer = name === "minmax" ? [8, 9] : 9;
  const accepts = ["of", "key"];

  test("to a hook", () => {
    for (const [items, options] of forms) {
      const source = Object.assign([...items], {
        [protocol[name]]: () => answer,
        [protocol.accepts]: accepts,
      });
      expect(call(name, source, options)).toEqual(answer);
    }
  });

  test("to a registration", () => {
    class List extends Array {}
    onTestFinished(register(List, { [name]: () => answer, accepts }));
    for (const [items, options] of forms)
      expect(call(name, List.from(items), options)).toEqual(answer);
  });

  test("to an iterator of the array's own", () => {
    const refuse = () => {
      throw new SyntaxError("mine");
    };
    for (const [items, options] of forms) {
      const source = Object.assign([...items], { [Symbol.iterator]: refuse });
      expectError(() => call(name, source, options), SyntaxError);
    }
  });

  test("to options that are not valid", () => {
    class Options {
      of = "v";
    }
    const inherited = Object.create({ of: "v" });
    for (const options of [
      new Options(),
      inherited,
      { of: 1.5 },
      { of: "v", colour: 1 },
      { of: "v", missing: 1 },
      { of: "v", last: 1 },
      null,
    ]) {
      expectError(() => call(name, [{ v: 1 }], options), TypeError);
    }
  });
});

test("a second argument with an order of its own is an item, though it looks like options", () => {
  const top = { key: "length", [protocol.compare]: () => 1 };
  expect(max(["a"], top)).toBe(top);
});

describe("a selector gets a copy of a loop", () => {
  const loops = () => new HotLoops("shared", ["first", "second"]);

  test("once it has read many rows, and keeps it", () => {
    const hot = loops();
    expect([hot.for("a", 99_999), hot.for("b", 99_999), hot.for("b", 1)]).toEqual([
      "shared",
      "shared",
      "first",
    ]);
    expect([hot.for("a", 1), hot.for("b", 1), hot.for("b", 1)]).toEqual([
      "second",
      "first",
      "first",
    ]);
  });

  test("while there are any left", () => {
    const hot = loops();
    expect(["a", "b", "c"].map((name) => hot.for(name, 1e6))).toEqual([
      "first",
      "second",
      "shared",
    ]);
  });

  test("by its text if it is a function, and not for a few rows", () => {
    const hot = loops();
    const make = () => (row) => row.a;
    expect([1e5, 32, 31].map((rows) => hot.for(make(), rows))).toEqual([
      "first",
      "first",
      "shared",
    ]);
    expect(hot.for((row) => row.b, 32)).toBe("shared");
  });

  test("but names without end are not all remembered", () => {
    const hot = loops();
    hot.for("a", 99_999);
    for (let name = 0; name < 512; name++) hot.for(name, 1);
    expect(hot.for("a", 1)).toBe("shared");
  });
});
