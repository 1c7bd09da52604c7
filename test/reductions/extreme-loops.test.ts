// Each loop of the extremes beside a naive search, on every short list, and which loop a call gets.
import { argmax, max, min, minmax, protocol } from "shortfold";
import { describe, expect, test } from "vitest";
import { createCall } from "../../src/engine/call.ts";
import { KEY, LAST, OF, SKIP, Stop } from "../../src/engine/lane.ts";
import { elementOf } from "../../src/kernels/element.ts";
import { DECLINE } from "../../src/protocol/symbols.ts";
import { Ends } from "../../src/reductions/extremes/ends.ts";
import { conclude, HIGH, LOW, POSITION } from "../../src/reductions/extremes/goal.ts";
import { indexOfGreatest } from "../../src/reductions/extremes/greatest.loop.ts";
import { ofArray } from "../../src/reductions/extremes/lane.ts";
import { leadArguments, leadFew } from "../../src/reductions/extremes/lead-few.ts";
import { leadRows } from "../../src/reductions/extremes/lead-rows.loop.ts";
import { leadTexts } from "../../src/reductions/extremes/lead-texts.ts";
import { chooseIn, Leader } from "../../src/reductions/extremes/leader.ts";
import { MAX, MIN } from "../../src/reductions/extremes/min-max.ts";
import { MINMAX } from "../../src/reductions/extremes/minmax.ts";
import { ofNumbers } from "../../src/reductions/extremes/of-numbers.ts";
import { Block } from "../../src/sources/block.ts";
import { HotLoops } from "../../src/sources/v8/hot-loops.ts";
import { BOXED, UNKNOWN } from "../../src/sources/v8/storage.ts";
import { kernelCalls } from "../kernels/support.ts";
import { bare, planted, stepsOf } from "../sources/support.ts";
import { expectError } from "../support/calls.ts";
import { callsTo, listsOf } from "../support/steps.ts";

const skip = { missing: "skip" };
const isGap = (key) => key == null || key !== key;

/** The position of the first or last key that none beats, gaps aside, or -1. */
function naive(keys, sign: number, last) {
  const beats = (a, b) => (sign > 0 ? a > b : a < b);
  const wins = (key) => !isGap(key) && !keys.some((other) => !isGap(other) && beats(other, key));
  return last ? keys.findLastIndex(wins) : keys.findIndex(wins);
}

const GOALS = [LOW, HIGH, LOW | HIGH, LOW | POSITION, HIGH | POSITION].flatMap((seeks) =>
  [0, LAST, SKIP, LAST | SKIP].map((options) => seeks | options),
);

/** What a lane is to give for a goal, or where it is to stop. `values` are what it would return. */
function expected(goal: number, keys, values) {
  const gap = goal & SKIP ? -1 : keys.findIndex(isGap);
  if (gap >= 0 || keys.every(isGap)) return `stop at ${gap}`;
  const ends = [goal & LOW && -1, goal & HIGH && 1].filter(Boolean);
  const found = ends.map((sign) => naive(keys, sign, goal & LAST));
  const answers = goal & POSITION ? found : found.map((at) => values[at]);
  return answers.length > 1 ? answers : answers[0];
}

const told = (found) => (found instanceof Stop ? `stop at ${found.position}` : found);
const isSame = (a, b) => (Array.isArray(b) ? b.every((x, i) => isSame(a[i], x)) : Object.is(a, b));

/** The lists and goals for which a loop does not give what is expected. */
const faults = (lists, goals, check) =>
  lists.flatMap((keys) => goals.filter((goal) => !check(keys, goal)).map((goal) => [keys, goal]));

describe("on every short list", () => {
  const NUMBERS = listsOf([0, -0, 1, -Infinity, Infinity, NaN, null], 3);
  const rowsOf = (keys) => keys.map((v) => ({ v }));

  test("the loop over arguments answers, unless a gap is not skipped", () => {
    const check = (keys, goal) => {
      const answer = expected(goal, keys, keys);
      return isSame(
        leadArguments.apply(goal, keys),
        typeof answer === "string" ? undefined : answer,
      );
    };
    expect(faults(NUMBERS, GOALS, check)).toEqual([]);
    expect([
      leadArguments.call(LOW | HIGH, 1, 3, "2"),
      leadArguments.call(LOW | SKIP, 1, "2"),
    ]).toEqual([undefined, undefined]);
  });

  test("so does the loop over a few rows", () => {
    const check = (keys, goal) => {
      const rows = rowsOf(keys);
      return isSame(
        told(leadFew(rows, (row) => row.v, goal & LOW ? -1 : 1)),
        expected(goal, keys, rows),
      );
    };
    expect(faults(NUMBERS, [LOW, HIGH], check)).toEqual([]);
    expect(leadFew([3, 2, "a"], (x) => x, -1).kept).toEqual([[2, 2, 1]]);
  });

  test.each([
    ["numbers", NUMBERS],
    ["dates", listsOf([new Date(1), new Date(1), new Date(2), null], 3)],
  ])("so does the loop over rows with %s", (_, lists) => {
    for (const option of [KEY, OF]) {
      const check = (keys, goal) => {
        const rows = rowsOf(keys);
        const found = leadRows(rows, BOXED, "v", goal | option, undefined);
        return isSame(told(found), expected(goal, keys, option === KEY ? rows : keys));
      };
      expect(faults(lists, GOALS, check)).toEqual([]);
    }
  });

  test("so does the loop over text", () => {
    const lists = listsOf(["", "a", "b", NaN, null], 3).filter(
      ([first]) => typeof first === "string",
    );
    const check = (keys, goal) => {
      const rows = rowsOf(keys);
      const found = leadTexts(rows, BOXED, "v", goal | KEY, 0, rows[0], keys[0]);
      return isSame(told(found), expected(goal, keys, rows));
    };
    expect(faults(lists, GOALS, check)).toEqual([]);
  });
});

describe("a loop", () => {
  test("over rows stops at a key of another kind, and reads no item that it is handed", () => {
    const lead = (keys, first?) => told(leadRows(keys, UNKNOWN, (x) => x, HIGH | SKIP | OF, first));
    expect([lead([1, new Date(2)]), lead([new Date(1), 2]), lead([null, "a"])]).toEqual(
      Array(3).fill("stop at 1"),
    );
    expect([lead([9, 2], new Stop(0, 1, 1)), lead([], new Stop(0, 1, 1))]).toEqual([2, 1]);
  });

  test("over text stops only for a leader that < might misplace", () => {
    const lead = (goal) =>
      told(leadTexts(["a", "\uffff", "b"], BOXED, undefined, goal, 0, "a", "a"));
    expect([lead(LOW), lead(HIGH)]).toEqual(["a", "stop at 1"]);
  });

  test("concludes with its leaders, also from position 0", () => {
    const end = (lowAt, highAt) => told(conclude(0, undefined, 0, "low", lowAt, 0, "high", highAt));
    expect([end(0, -1), end(-1, 0), end(0, 0), end(-1, -1)]).toEqual([
      "low",
      "high",
      ["low", "high"],
      "stop at -1",
    ]);
  });

  test("over many numbers finds the first or last of a tie or of two NaNs, at any distance", () => {
    for (const sign of [1, -1]) {
      for (const item of [2 * sign, NaN]) {
        for (let other = 1; other < 26; other++) {
          const array = Array(26).fill(sign).with(0, item).with(other, item);
          const seek = (last) => indexOfGreatest(array, 0, 26, sign, last, false, false);
          expect([seek(false), seek(true)]).toEqual([0, other]);
        }
      }
    }
  });

  test("over many numbers passes over four at a time, ties too, and reads none past the end", () => {
    for (const [item, last] of [
      [5, false],
      [4, true],
    ]) {
      const reads = [];
      const array = new Proxy([5, ...Array(40).fill(item)], {
        get: (list, at) => reads.push(at) && list[at],
      });
      const { answer, calls } = callsTo(Math, "min", () =>
        indexOfGreatest(array, 0, 40, 1, last, false, false),
      );
      // It reads closely only the first eight, and the last four, and looks for a rise before each.
      expect([answer, calls, reads.length, reads.at(-1)]).toEqual([0, 2, 4 + 40 + 2, "39"]);
    }
  });

  test("over many numbers follows a rise to its end in one go", () => {
    const rising = [...Array.from({ length: 30 }, (_, i) => i), 29, 3];
    for (const last of [false, true]) {
      expect(
        callsTo(Math, "min", () => indexOfGreatest(rising, 0, 32, 1, last, false, false)),
      ).toMatchObject({ answer: last ? 30 : 29, calls: 2 });
    }
  });
});

describe("an array", () => {
  const rows = (length, make = (i) => i) => Array.from({ length }, (_, i) => ({ v: make(i) }));
  const byV = (row) => row.v;

  /** "walk" if a call's arguments are read, "loop" if it asks for a loop over rows, and else "short". */
  function wayOf(reduction, goal, array, options?) {
    const action = () =>
      callsTo(HotLoops.prototype, "for", () => ofArray(reduction, goal, array, options));
    const { answer, calls } = callsTo(reduction, "read", action);
    return calls > 0 ? "walk" : answer.calls > 0 ? "loop" : "short";
  }

  test("of under 64 numbers, of text, or of under 32 rows by a function has a loop of its own", () => {
    const arrays = [bare(63), bare(64), [null, 1], ["a", "b"], [new Date(1)]];
    expect(arrays.map((array) => wayOf(MAX, HIGH, array, skip))).toEqual([
      "short",
      "walk",
      "short",
      "short",
      "loop",
    ]);
    expect(wayOf(MAX, HIGH, [null, new Date(1)], skip)).toBe("walk");
    for (const [reduction, goal] of [
      [MIN, LOW],
      [MAX, HIGH],
    ]) {
      const way = (array, key) => wayOf(reduction, goal, array, { key });
      expect([
        way(rows(31), byV),
        way(rows(32), byV),
        way(rows(2), "v"),
        way([1], Math.abs),
      ]).toEqual(["short", "loop", "loop", "loop"]);
      expect(
        way(
          rows(2, (i) => new Date(i)),
          byV,
        ),
      ).toBe("short");
    }
  });

  test("goes on in the loop for its first key, and leaves the lane at a later unusual one", () => {
    const way = (...keys) =>
      wayOf(
        MAX,
        HIGH,
        rows(keys.length, (i) => keys[i]),
        { key: "v", ...skip },
      );
    expect([way("a", "b"), way(null, "a"), way(1, 2n), way(null, 1n)]).toEqual([
      "loop",
      "loop",
      "walk",
      "walk",
    ]);
  });

  test("in a callback, and items as arguments, take the lane", () => {
    const reads = (action) => callsTo(MAX, "read", action);
    expect(reads(() => [[1, 2]].map(max))).toEqual({ answer: [2], calls: 0 });
    expect(reads(() => max(1, 2))).toEqual({ answer: 2, calls: 0 });
    expectError(() => argmax(1, 2), TypeError, "options");
  });

  test("of many numbers gives the accumulator one item of each 4,096, gaps aside", () => {
    const steps = (array, options?) => stepsOf(() => max(array, options));
    expect(steps(bare(8192, (i) => -i))).toEqual({ answer: -0, steps: 3 });
    expect(steps([...bare(4096), ...Array(4096).fill(null), 1], skip)).toEqual({
      answer: 4095.5,
      steps: 3,
    });
    expect(steps(planted(bare(99), { 50: NaN }))).toEqual({ answer: NaN, steps: 2 });
  });

  test("of many numbers is declined where a scan must word the error, or meets a hole", () => {
    const of = (array, options?) => ofNumbers(array, createCall(MAX, array, options), [1]);
    const withNaN = planted(bare(99), { 50: NaN });
    expect([of(withNaN, { missing: "throw" }), of(withNaN, { initial: 1 })]).toEqual([
      DECLINE,
      DECLINE,
    ]);
    expect([of([null, ...bare(99)], skip), of(planted(bare(99), { 9: undefined }), skip)]).toEqual([
      DECLINE,
      DECLINE,
    ]);
  });
});

describe("a block", () => {
  function blockOf(numbers, position = 0, skipsNaN = false) {
    return Object.assign(new Block(numbers, elementOf(numbers), position, skipsNaN), {
      count: numbers.length,
    });
  }
  const fives = (at, item, Type = Float64Array) => new Type(64).fill(5).with(at, item);
  const isSearched = (action) =>
    Object.keys(kernelCalls(action)[1]).some((name) => name.endsWith("Index"));

  test("is searched for its extreme only if the value alone will not do", () => {
    const choose =
      (numbers, wantsIndex = false) =>
      () =>
        chooseIn(blockOf(numbers), -1, false, wantsIndex);
    const cases = [
      choose(fives(9, 1)),
      choose(fives(9, -0)),
      choose(fives(9, -Infinity)),
      choose(fives(0, 1), true),
    ];
    expect(cases.map((action) => action())).toEqual([1, -0, -Infinity, 0]);
    expect(cases.map(isSearched)).toEqual([false, true, true, true]);
    for (const numbers of [fives(9, 0, Int8Array), fives(9, 1)])
      expect(isSearched(() => min(numbers))).toBe(false);
    for (const length of [3, 64]) {
      expect(
        chooseIn(blockOf(new Float64Array(length).fill(NaN), 0, true), 1, false, true),
      ).toBeUndefined();
    }
  });

  test("is searched for a position only if it takes the lead, or ties", () => {
    for (const direction of [1, -1]) {
      const leader = new Leader(createCall(MAX, [], undefined), direction, true);
      const add = (lead, i) =>
        isSearched(() => leader.addBlock(blockOf(fives(9, 5 + lead * direction), 64 * i)));
      expect([[2, 1, 2, 3].map(add), leader.result()]).toEqual([
        [true, false, true, true],
        3 * 64 + 9,
      ]);
    }
  });

  test("before an item that none can beat still counts, and one of gaps never does", () => {
    const leader = new Leader(createCall(MAX, [], undefined), 1, true);
    for (const position of [64, 0]) leader.addBlock(blockOf(fives(9, 127, Int8Array), position));
    expect(leader.result()).toBe(9);
    const empty = new Leader(createCall(MAX, [], skip), 1, true);
    expect([empty.addBlock(blockOf(Float64Array.of(NaN), 5, true)), empty.isEmpty]).toEqual([
      false,
      true,
    ]);
  });

  test("that is short needs no accumulator, and none of its items goes alone", () => {
    for (const [reduction, reduce, answer] of [
      [MAX, max, 2],
      [MINMAX, minmax, [1, 2]],
    ]) {
      expect(callsTo(reduction, "start", () => reduce(Int8Array.of(1, 2)))).toEqual({
        answer,
        calls: 0,
      });
      expect(stepsOf(() => reduce(Int8Array.of(2), { initial: 1 }))).toEqual({ answer, steps: 1 });
    }
  });
});

describe("minmax", () => {
  test("takes the first or last of a tied pair, in whichever order they come", () => {
    for (const last of [false, true]) {
      for (const positions of [
        [0, 1],
        [1, 0],
      ]) {
        const ends = new Ends(createCall(MINMAX, [], { compare: () => 0, last }));
        for (const position of positions) ends.add(position, 0, position);
        expect(ends.result()).toEqual([+last, +last]);
      }
    }
  });

  test("lets a NaN in a list of keys win at both ends", () => {
    const rows = [[1], [NaN], [0], [2]];
    expect(minmax(rows, { key: [0] })).toEqual([[NaN], [NaN]]);
  });

  test("pairs only the keys that are costly to compare", () => {
    const offers = (items) => callsTo(Ends.prototype, "offer", () => minmax(items.values())).calls;
    expect([offers([1, 2, 3, 4]), offers([[1], [2], [3], [4]])]).toEqual([4, 2]);
  });

  test("of rows is left to the hooks for min and max", () => {
    const rows = Object.assign([{ v: 1 }], {
      [protocol.min]: () => 7,
      [protocol.max]: () => 8,
      [protocol.accepts]: ["key"],
    });
    expect(minmax(rows, { key: "v" })).toEqual([7, 8]);
  });
});
