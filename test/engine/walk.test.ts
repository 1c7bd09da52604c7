// The corners of a call's walk, and the steps that it spares.
import {
  any,
  count,
  countFrom,
  DECLINE,
  max,
  mean,
  nsmallest,
  product,
  protocol,
  register,
  sorted,
  sum,
  UnboundedError,
} from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { isCallback } from "../../src/engine/arguments.ts";
import { createCall } from "../../src/engine/call.ts";
import { Feed, takesBlocks } from "../../src/engine/feed.ts";
import { inBlocks } from "../../src/engine/in-blocks.ts";
import { isMisnamed, lacks } from "../../src/engine/lacking.ts";
import { KEY, LAST, laneOptions, OF, SKIP, UNUSUAL } from "../../src/engine/lane.ts";
import { define } from "../../src/engine/reduction.ts";
import { scan } from "../../src/engine/scan.ts";
import { DOUBLE } from "../../src/kernels/element.ts";
import { MAX } from "../../src/reductions/extremes/min-max.ts";
import { SUM } from "../../src/reductions/sum/sum.ts";
import { ANY } from "../../src/reductions/truth/any-all.ts";
import { Block } from "../../src/sources/block.ts";
import { bare, stepsOf } from "../sources/support.ts";
import { expectError } from "../support/calls.ts";
import { callsTo } from "../support/steps.ts";

const skip = { missing: "skip" };

/** A reduction whose result says what its accumulator has been given. */
const tracer = (own = {}) =>
  define({
    name: "sum",
    options: ["of", "key", "initial", "missing"],
    blocks: "numbers",
    ofArray: inBlocks,
    start() {
      const log = [];
      return {
        add: (value) => log.push(value) && value === 0,
        addBlock: ({ count, kind }) => !log.push(`${count} of ${kind}`),
        result: () => log,
      };
    },
    ...own,
  });

const trace = (source, options?, own?) => scan(source, createCall(tracer(own), source, options));

describe("arguments", () => {
  test("are a callback's only if they are three, and the second is an index or a name", () => {
    const row = [1];
    const calls = [
      [row, 0, [row]],
      [row, "a", { a: row }],
      [row, 0, [row], 4],
      [row, [0], [row]],
    ];
    expect(calls.map(isCallback)).toEqual([true, true, false, false]);
  });

  test("that end in a function are items, unless they are two", () => {
    expectError(() => max(1, 2, Math.abs), TypeError, "cannot compare a function");
  });

  test("may ask for any count that is not positive", () => {
    for (const n of [-0.5, -Infinity]) expect(nsmallest(n, [1])).toEqual([]);
  });

  test("that open with an option are not searched for hooks, and any others are", () => {
    const searches = (options) =>
      callsTo(Object, "getOwnPropertySymbols", () => sorted([1], options)).calls;
    expect([{ reverse: true }, { other: undefined, reverse: true }].map(searches)).toEqual([0, 1]);
    expectError(() => sorted([1], { a: 1, [protocol.max]: () => 1 }), TypeError, "plain object");
  });
});

describe("options", () => {
  test("do not count if they are inherited or undefined, in a list of keys either", () => {
    const defaults = Object.assign(Object.create(null), { reverse: true });
    expect(sorted([2, 1], Object.create(defaults))).toEqual([1, 2]);
    expect(sorted([[2], [1]], { key: [{ key: 0, other: undefined }] })).toEqual([[1], [2]]);
  });

  test("of a ranking may place what is missing, as their error says", () => {
    const expected = '"first", "last", "skip" or "throw"';
    expectError(() => sorted([], { missing: "end" }), TypeError, `must be ${expected}`);
  });

  test("are summed up for a lane, which takes only the plain ones", () => {
    const plain = [{ of: "a" }, { key: 0, last: true }, { of: Math.abs, ...skip }, { default: 1 }];
    expect(plain.map(laneOptions)).toEqual([OF, KEY | LAST, OF | SKIP, 0]);
    const others = [null, "a", {}, { of: "a", key: "b" }, { last: "skip" }, { of: 0.5 }];
    const callable = Object.assign(() => {}, { of: "a", constructor: Object });
    for (const options of [...others, callable]) expect(laneOptions(options)).toBe(UNUSUAL);
  });
});

describe("blocks", () => {
  test("are for a call with one selector at most, and none that could run ahead", () => {
    const takes = (reduction, options) => takesBlocks(createCall(reduction, [], options));
    expect([takes(MAX, { of: 0 }), takes(MAX, { key: 0 }), takes(ANY)]).toEqual([true, true, true]);
    expect([takes(MAX, { of: 0, key: 0 }), takes(ANY, { of: 0 })]).toEqual([false, false]);
  });

  test("go on for as long as the keys are of one kind that the accumulator takes", () => {
    const keys = { blocks: "keys" };
    expect(trace([1, 2, null, 3], skip)).toEqual(["4 of number"]);
    expect(trace([1, 2, "a", 3, 4])).toEqual(["2 of number", "a", 3, 4]);
    expect(trace(["a", "b", 1, 2])).toEqual(["a", "b", 1, 2]);
    expect(trace(["a", "b", 1, 2], {}, keys)).toEqual(["2 of text", 1, 2]);
    expect(trace([1, 2], { initial: "a" }, keys)).toEqual(["a", 1, 2]);
  });

  test("are not tried again after keys of a kind that none can hold", () => {
    const tries = (...args) => callsTo(Feed.prototype, "addBlock", () => trace(...args)).calls;
    expect(tries([1n, 2n, 3n], {}, { blocks: "keys" })).toBe(1);
    expect(tries(["a", "b", "c"])).toBe(1);
    expect(tries([1, "a", 2, "b"], {}, { blocks: "keys" })).toBe(1);
  });

  test("are declined for a call that takes none, and an array too long for the loops", () => {
    const call = createCall(tracer({ blocks: undefined }), [], undefined);
    expect(inBlocks([1], call)).toBe(DECLINE);
    expect(inBlocks(new Array(2 ** 31), createCall(SUM, [], undefined))).toBe(DECLINE);
  });

  test("go item by item to an accumulator that has no use for them, until it is decided", () => {
    for (const addBlock of [undefined, () => DECLINE]) {
      const seen = [];
      const start = () => ({ add: (value) => seen.push(value) && value === 0, addBlock });
      const feed = new Feed(createCall(tracer({ start }), [], undefined));
      const block = Object.assign(new Block(Float64Array.of(1, 0, 2), DOUBLE, 0, false), {
        count: 3,
      });
      expect([feed.addBlock(block), seen]).toEqual([true, [1, 0]]);
    }
  });

  test("hold the gaps that a ranking by key is to place", () => {
    const rows = bare(3000).map((x, i) => ({ x: i % 2 ? x : null }));
    const { answer, steps } = stepsOf(() => nsmallest(2, rows, { key: "x", missing: "last" }));
    expect([answer, steps]).toEqual([[rows[1], rows[3]], 0]);
  });

  test("need no accumulator where one holds all of an array, or under 64 typed items", () => {
    const ofBlock = { ofBlock: ({ count }) => `all ${count}` };
    const sources = [bare(100), new Int8Array(63), new Int8Array(64), new BigInt64Array(2)];
    expect(sources.map((source) => trace(source, {}, ofBlock))).toEqual([
      "all 100",
      "all 63",
      ["64 of number"],
      ["2 of bigint"],
    ]);
  });

  test("serve an array that a registration gives as the items", () => {
    class Box {}
    onTestFinished(register(Box, { items: () => bare(100) }));
    expect(stepsOf(() => product(new Box())).steps).toBe(0);
  });
});

describe("the feed", () => {
  test("stops a scan once an accumulator that ignores its items is decided", () => {
    expect(trace(new Set([1, 0, 2]), {}, { ignoresItems: true })).toEqual([1, 0]);
  });

  test("applies the rules for missing values only to keys of no plain kind", () => {
    const checks = (items) => callsTo(Feed.prototype, "admits", () => max(items.values())).calls;
    expect([[1, 2n], ["a"], [new Date(0)], [true, 1]].map(checks)).toEqual([0, 0, 0, 1]);
  });

  test("refuses a promise from of, though the key would make a value of it", () => {
    const late = Promise.resolve();
    expectError(() => max([1], { of: () => late, key: () => 1 }), TypeError, "promise");
    expect(max([late], { key: () => 1 })).toBe(late);
  });

  test("keeps an item with a NaN in a list of keys, unless that is skipped", () => {
    const rows = [[1], [NaN]];
    expect([max(rows, { key: [0] }), max(rows, { key: [0], ...skip })]).toEqual([[NaN], [1]]);
  });

  test("looks for an absent name only where a selector has given undefined", () => {
    const rows = [{ a: 1 }, { a: "x" }, { a: undefined }];
    for (const source of [rows, rows.values()]) {
      const action = () => count(source, { of: "a" });
      expect(callsTo(Feed.prototype, "note", action)).toEqual({ answer: 2, calls: 1 });
    }
    expect(callsTo(Feed.prototype, "note", () => count([1, true, undefined])).calls).toBe(0);
  });
});

describe("a name", () => {
  test("is lacking only in an item that is there, and a function never is", () => {
    const pairs = [
      [{}, "a"],
      [{ a: undefined }, "a"],
      [null, "a"],
      [{}, Math.abs],
      [{}, undefined],
    ];
    expect(pairs.map((pair) => lacks(...pair))).toEqual([true, false, false, false, false]);
  });

  test("is misspelt if the first item holds it in another way, and then it comes in no block", () => {
    const firsts = [{ A: 1 }, { b: 1 }, { a: 1, A: 1 }];
    expect(firsts.map((first) => isMisnamed([first], "a"))).toEqual([true, false, false]);
    expect(trace([{ b: 1 }, { a: 1 }], { of: "a", ...skip })).toEqual(["2 of number"]);
    expect(trace([{ A: 1 }, { a: 1 }], { of: "a", ...skip })).toEqual([1]);
    const message = /^any: the first item has no property "a", only "A"; write/;
    expectError(() => any([{ A: 1 }], { of: "a" }), TypeError, message);
  });

  test("is judged by the first item alone, and a null item does not clear it", () => {
    const total = (...rows) => sum(rows.values(), { of: "a", ...skip });
    expect(total(null, { A: 1 })).toBe(0);
    expectError(() => total({ A: 1 }, null), TypeError, '"A"');
  });

  test("of a key is sought in what of gives, and not in the items", () => {
    const rows = [{ a: 1, inner: { A: 1 } }];
    expectError(() => max(rows, { of: "inner", key: "a", ...skip }), TypeError, '"A"');
  });

  test("is not blamed for another key's null", () => {
    const options = { key: [{ key: "a", compare: () => 0 }, "b"] };
    expectError(
      () => max([{ b: null }], options),
      TypeError,
      /missing value, null \(item 0\); leave/,
    );
  });

  test("is sought in an array only if that iterates as it is indexed", () => {
    const rows = Object.assign([{ A: 1 }], { [Symbol.iterator]: () => [{ a: 2 }].values() });
    expect(sum(rows, { of: "a" })).toBe(2);
    expect(sum(Int8Array.of(1), { of: "a", ...skip })).toBe(0);
  });
});

test("an endless source is refused with the reason", () => {
  expectError(() => mean(countFrom()), UnboundedError, "no scan of it would end");
});

test("an empty object with a length of 0 is taken for an array-like", () => {
  expectError(() => max({ length: 0 }), TypeError, "Array.from");
});

test("a typed array that has lost its buffer is not taken for an empty one", () => {
  const array = new Float64Array(4);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  expectError(() => sum(array), TypeError);
});
