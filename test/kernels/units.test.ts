// What each kernel's wrapper promises its callers, and when it must not leave the work to a plain loop.
import { allocate } from "shortfold";
import { describe, expect, test } from "vitest";
import { Ahead } from "../../src/kernels/ahead.ts";
import { EXTREMES } from "../../src/kernels/binaries.ts";
import { columnExtremes, columnMeans, columnSums, MAX_COLUMNS } from "../../src/kernels/columns.ts";
import { elementOf, viewOf } from "../../src/kernels/element.ts";
import { vectorEnds } from "../../src/kernels/ends.ts";
import { further, plainIndexOf, vectorExtreme, vectorIndexOf } from "../../src/kernels/extremes.ts";
import { addMoments, countOrdered, Estimate } from "../../src/kernels/moments.ts";
import { doublesOf } from "../../src/kernels/numbers.ts";
import { loadKeys, selectFirst } from "../../src/kernels/sort/numbers.ts";
import { roomFor, tinyRoom } from "../../src/kernels/sort/room.ts";
import { sortTexts } from "../../src/kernels/sort/text.ts";
import { hasKernels, homeOf, stage } from "../../src/kernels/stage.ts";
import { addNumbers, shortSum, sumBigints } from "../../src/kernels/sums.ts";
import { holds } from "../../src/kernels/truth.ts";
import { createArena } from "../../src/kernels/wasm.ts";
import { ExactSum } from "../../src/values/exact-sum.ts";
import { Moments } from "../../src/values/moments.ts";
import { randomFrom, SHAPES, sample } from "../statistics/data.ts";
import { exactSum } from "../support/exact.ts";
import { KINDS } from "../support/kinds.ts";
import { compare } from "../support/reference.ts";
import { exactVariance } from "../support/statistics.ts";
import { callsTo } from "../support/steps.ts";
import { kernelCalls } from "./support.ts";

const TYPED = Object.getPrototypeOf(Float64Array.prototype);
const SAMPLE = { population: false, root: false };

const listOf = (shape: string, length: number) => sample(randomFrom(1), SHAPES[shape], length);

function blockOf(items, skipsNaN = false, count = items.length) {
  const numbers = Array.isArray(items) ? Float64Array.from(items) : items;
  return { numbers, element: elementOf(numbers), count, skipsNaN, copy: 0 };
}

describe("a block", () => {
  test("is described by its kind, with the limits that no item can beat", () => {
    for (const { Type, low, high, float } of KINDS) {
      const { Class, lowest, highest } = elementOf(new Type());
      expect([Class, lowest, highest]).toEqual([Type, float ? NaN : low, float ? NaN : high]);
    }
    const array = Int16Array.of(1, 2, 3, 4, 5).subarray(1);
    expect(viewOf(array, elementOf(array), 2, 1)).toEqual(Int16Array.of(4));
  });

  test("is staged from 64 items on, and copied only if another has taken its place", () => {
    const [first, second] = [blockOf(new Int8Array(64)), blockOf(new Int8Array(99), false, 64)];
    expect([stage(EXTREMES, blockOf(new Int8Array(63))), hasKernels(EXTREMES, 63)]).toEqual([
      undefined,
      false,
    ]);
    expect(hasKernels(EXTREMES, 64)).toBe(true);
    const steps = (method) => (block) => callsTo(TYPED, method, () => stage(EXTREMES, block)).calls;
    expect([first, first, second, second, first].map(steps("set"))).toEqual([1, 0, 1, 0, 1]);
    expect([second, first].map(steps("subarray"))).toEqual([1, 0]);
  });

  test("is read as doubles in place, or from one copy that grows as it must", () => {
    const block = blockOf([1, 2]);
    expect(doublesOf(block)).toBe(block.numbers);
    const long = doublesOf(blockOf(new Int8Array(70_000)));
    expect(doublesOf(blockOf(new Int8Array(70_000)))).toBe(long);
    expect(doublesOf(blockOf(Int8Array.of(7, 8), false, 1)).slice(0, 2)).toEqual(
      Float64Array.of(7, 0),
    );
  });
});

describe("memory", () => {
  test("comes in whole pages, and has one instance of each module", () => {
    const arena = createArena(65_537);
    expect(arena.buffer.byteLength).toBe(2 * 65_536);
    expect(arena.kernels(EXTREMES)).toBe(arena.kernels(EXTREMES));
    expect([arena.kernels("00"), createArena(2 ** 40)]).toEqual([false, false]);
  });

  test("is allocated only for an array that has items", () => {
    const isPaged = (Class, length) => {
      const { buffer } = allocate(Class, length);
      return buffer.byteLength > 0 && buffer.byteLength % 65_536 === 0;
    };
    expect([isPaged(Int8Array, 0), isPaged(Int8Array, 1)]).toEqual([false, true]);
  });

  test("for sorts is shared up to 16,384 keys, and a larger room serves again", () => {
    expect([roomFor(16_384) === roomFor(1), tinyRoom() === tinyRoom()]).toEqual([true, true]);
    const room = roomFor(16_385);
    expect([room.keys.length, room.order.length, typeof room.kernels]).toEqual([
      16_386,
      16_386,
      "object",
    ]);
    expect([roomFor(16_386) === room, roomFor(2 * 16_386) === room]).toEqual([true, false]);
    expect(roomFor(16_385) === room).toBe(true);
    const larger = roomFor(2 * 16_386 + 1);
    expect(roomFor(16_385) === larger).toBe(true);
  });
});

describe("the extremes of a block", () => {
  test("take one call of a kernel for whole steps, and one more for a ragged end", () => {
    const block = (length) => blockOf(Array.from({ length }, (_, i) => i));
    expect(kernelCalls(() => vectorExtreme(block(64), 1))).toEqual([63, { f8: 1 }]);
    expect(kernelCalls(() => vectorExtreme(block(65), 1))).toEqual([64, { f8: 2 }]);
    expect(kernelCalls(() => vectorEnds(block(65)))).toEqual([[0, 64], { f8: 2, least: 2 }]);
    expect(vectorEnds(blockOf(new Uint8Array(70).fill(200, 69)))).toEqual([0, 200]);
    expect(vectorEnds(blockOf(new Uint32Array(70).fill(2 ** 31, 69)))).toEqual([0, 2 ** 31]);
    expect([vectorIndexOf(block(65), 7, false), vectorIndexOf(block(9), 7, false)]).toEqual([
      7, -1,
    ]);
  });

  test("are the first of a tie, and a NaN wins", () => {
    for (const direction of [1, -1]) {
      expect([further(0, -0, direction), further(1, NaN, direction)]).toEqual([0, NaN]);
      expect(further(0, direction, direction)).toBe(direction);
      const index = (last, skips) =>
        plainIndexOf(blockOf([5, NaN, 5, NaN, 9 * direction], skips, 4), direction, last);
      expect([index(false), index(true), index(false, true), index(true, true)]).toEqual([
        1, 3, 0, 2,
      ]);
    }
  });

  test("of one truthiness are sought by a kernel", () => {
    const zeros = (length) => blockOf(new Float32Array(length));
    expect([holds(zeros(64), true), holds(zeros(64), false), holds(zeros(63), true)]).toEqual([
      false,
      true,
      undefined,
    ]);
  });
});

describe("the sum of a block", () => {
  /** The sum, how many terms the total has had to take, and the kernel's calls. */
  function add(block, total = new ExactSum()) {
    const [{ calls: terms }, calls] = kernelCalls(() =>
      callsTo(total, "add", () => addNumbers(total, block)),
    );
    return { sum: total.value(), terms, calls };
  }

  test("takes a call for each 16 KiB, and only a ragged end goes one by one", () => {
    expect(add(blockOf(Array(4096 + 3).fill(0.5)))).toEqual({
      sum: 2049.5,
      terms: 2 * 2 + 3,
      calls: { f8: 2, exact: 2, low: 2 },
    });
    expect(add(blockOf(new Int16Array(64).fill(3)))).toEqual({
      sum: 192,
      terms: 2,
      calls: { n2: 1, low: 1 },
    });
    expect(callsTo(TYPED, "set", () => add(blockOf(Array(64).fill(1)))).calls).toBe(1);
    const big = blockOf(new BigInt64Array(2048 + 8 + 3).fill(-3n));
    expect(kernelCalls(() => sumBigints(big))).toEqual([-3n * 2059n, { n8: 2, low: 2 }]);
    expect(kernelCalls(() => sumBigints({ ...big, count: 2048 }))).toEqual([
      -3n * 2048n,
      { n8: 1, low: 1 },
    ]);
  });

  test("goes in layers where magnitudes lie far apart, and one by one at an infinity", () => {
    const items = [...Array(2048).fill(1), ...listOf("from 1e-150 to 1e150", 512)];
    const { sum, terms, calls } = add(blockOf(items));
    expect([sum, terms]).toEqual([exactSum(items), 2 + calls.peel + 1]);
    expect(terms).toBeLessThan(40);
    expect(add(blockOf(Array(64).fill(1).with(9, Infinity)))).toMatchObject({
      sum: Infinity,
      terms: 64,
    });
  });

  test("is not worked out once the total is NaN", () => {
    const total = new ExactSum();
    total.add(NaN);
    expect(add(blockOf(Array(64).fill(1)), total)).toEqual({ sum: NaN, terms: 0, calls: {} });
  });

  test("of a few doubles needs no total, unless two doubles cannot hold it", () => {
    const short = (items, skips, averages) =>
      shortSum(Float64Array.from(items), items.length, skips, averages);
    const items = [1e30, 0.25, NaN, -1e30, 0.75];
    expect([
      short(items, true, false),
      short(items, true, true),
      short(items, false, false),
    ]).toEqual([1, 0.25, NaN]);
    expect(short([1e60, 1, 1e-60], false, false)).toBeNaN();
  });
});

describe("the moments of a block", () => {
  test("count its numbers by a kernel, two at a time", () => {
    const items = Array(67).fill(1).with(5, NaN).with(66, NaN);
    expect(kernelCalls(() => countOrdered(blockOf([...items, 1], true, 67)))).toEqual([
      65,
      { present: 1 },
    ]);
    expect(kernelCalls(() => countOrdered(blockOf(Float32Array.from(items))))).toEqual([65, {}]);
    expect(callsTo(TYPED, "set", () => countOrdered(blockOf(new Int8Array(70))))).toEqual({
      answer: 70,
      calls: 0,
    });
  });

  /** Adds blocks to new moments, and counts the terms that a plain loop has had to take. */
  function addAll(isEstimated: boolean, ...blocks) {
    const moments = new Moments();
    const estimate = isEstimated ? new Estimate(moments) : undefined;
    let plain = 0;
    moments.addAll = (doubles, start, end, skipsNaN) => {
      plain += end - start || NaN;
      Moments.prototype.addAll.call(moments, doubles, start, end, skipsNaN);
    };
    const [, calls] = kernelCalls(() => {
      for (const block of blocks) addMoments(moments, block, estimate);
    });
    const error = estimate?.error ?? 0;
    return { plain, calls, error, count: moments.count, spread: moments.spread(SAMPLE, error) };
  }

  /** Half the items are `low`, and half `high`. */
  const halves = (low, high) => blockOf(Array(64).fill(low).fill(high, 32));

  test.each(["small integers", "far from zero", "far below zero, in few steps", "a long ramp"])(
    "of terms that are %s come from a kernel, exactly or closely enough",
    (shape) => {
      const items = listOf(shape, 201);
      const spread = exactVariance(items);
      const blocks = () => [
        blockOf(items.slice(0, 101)),
        blockOf([NaN, ...items.slice(101), NaN], true),
      ];
      expect(addAll(true, ...blocks())).toMatchObject({ plain: 1, count: 201, spread });
      expect(addAll(false, ...blocks())).toMatchObject({ plain: 3, count: 201, spread, error: 0 });
    },
  );

  test("go to a kernel in pieces that it can take", () => {
    const block = () => blockOf(new Int8Array(8192 + 2048 + 9).fill(1), false, 8192 + 2048 + 1);
    const whole = { plain: 1, count: 8192 + 2048 + 1, spread: 0, error: 0 };
    expect(addAll(true, block())).toMatchObject({ ...whole, calls: { distances: 2 } });
    expect(addAll(false, block())).toMatchObject({ ...whole, calls: { pieces: 10 } });
    expect(callsTo(TYPED, "subarray", () => addAll(true, halves(1, 2))).calls).toBe(0);
  });

  test("are exact for an array that the kernels read in place, and leave it as it was", () => {
    const numbers = allocate(Float64Array, 9000).fill(0.1, 50);
    const block = { ...blockOf(numbers, false, 100), home: homeOf(numbers.buffer) };
    const spread = exactVariance([...numbers.subarray(0, 100)]);
    expect(addAll(false, block)).toMatchObject({ plain: 0, spread });
    expect(numbers.subarray(50).every((x) => x === 0.1)).toBe(true);
  });

  test("go to a plain loop where a square could overflow, or the grid underflow", () => {
    const sizes = [0, 2 ** -377, -(2 ** 449), 2 ** -378, -(2 ** 450), Infinity];
    for (const isEstimated of [true, false]) {
      const plain = sizes.map((size) => addAll(isEstimated, halves(0, size)).plain);
      expect(plain).toEqual([0, 0, 0, 64, 64, 64]);
    }
    expect(addAll(false, blockOf([...Array(1024).fill(1), 2 ** 450, 1])).plain).toBe(2);
    expect(addAll(false, halves(1, 2 ** -70))).toMatchObject({ plain: 32, count: 64 });
  });

  test("are estimated on the last block's scale where that suits, and tried so until four have not", () => {
    const measured = (...blocks) => addAll(true, ...blocks).calls.least / 2;
    // The first block's grid is 2^-19, so the root of the squares must lie between 1 and 128.
    const then = (root) => measured(halves(0, 1), halves(root / 8, -root / 8));
    expect([1, 2, 127, 128].map(then)).toEqual([2, 1, 1, 2]);
    // A distance from the pivot is exact only while it is a small part of that.
    const near = (distance) => measured(halves(96, 97), halves(96 - distance, 96 + distance));
    expect([4, 5].map(near)).toEqual([1, 2]);
    const jumping = Array.from({ length: 7 }, (_, i) => halves(0, 1000 ** i));
    expect(addAll(true, ...jumping).calls.distances).toBe(7 + 4);
  });

  test("have the bound on their error that the kernel's proof gives", () => {
    const squaresError = (grid, squares) => grid * (Math.sqrt(64 * squares) + 64 * grid) * 2 ** -45;
    const sumError = (grid) => 64 * grid * 2 ** -46;
    const expectBound = (blocks, squares, sum, reach) =>
      expect(addAll(true, ...blocks).error / (squares + 2 * reach * sum)).toBeCloseTo(1, 9);
    for (const [low, high, pivot, grid] of [
      [4, 8, 4, 2 ** -17],
      [-8, -4, -8, 2 ** -17],
      [4, 9, 0, 2 ** -15],
      [-9, -4, 0, 2 ** -15],
    ]) {
      const squares = 32 * ((low - pivot) ** 2 + (high - pivot) ** 2);
      const reach = Math.abs((low + high) / 2 - pivot);
      expectBound([halves(low, high)], squaresError(grid, squares), sumError(grid), reach);
    }
    // Each block has a pivot of its own, and the furthest from the mean counts.
    for (const [lows, reach] of [
      [[4, 100, 121], 73],
      [[121, 4, 25], 69],
    ]) {
      const blocks = lows.map((low) => halves(low, low + 4));
      expectBound(blocks, 3 * squaresError(2 ** -17, 512), 3 * sumError(2 ** -17), reach);
    }
  });
});

describe("columns", () => {
  /** The results of the last few of many columns, which hold these rows. */
  function reduce(start: (count: number) => any, rows: number[][]) {
    const columns = start(MAX_COLUMNS);
    const at = MAX_COLUMNS - rows[0].length;
    for (const [index, row] of rows.entries()) {
      columns.row.fill(index + 1).set(row, at);
      columns.take(index);
    }
    return [0, ...row(at, rows[0].length)].map(columns.result);
  }
  const row = (from, length) => Array.from({ length }, (_, i) => from + i);
  const ROWS = [
    [5, 1, NaN, Infinity, 1e60, NaN],
    [5, -1, 2, 1, 1, NaN],
    [2, 0, 4, 1, 1e-60, NaN],
  ];

  test("give their extremes or the first row of each, and NaN for any that is not finite", () => {
    const extremes = (...args) => reduce((count) => columnExtremes(count, ...args), ROWS);
    expect(extremes(false, 1, false)).toEqual([3, 5, 1, NaN, NaN, 1e60, NaN]);
    expect(extremes(true, -1, false)).toEqual([1, 2, -1, 2, 1, 1e-60, NaN]);
    expect(extremes(true, 1, true)).toEqual([2, 0, 0, 2, NaN, 0, NaN]);
  });

  test("give their exact sums and means, and NaN for any that is in doubt", () => {
    expect(reduce((count) => columnSums(count, false), ROWS)).toEqual([
      6,
      12,
      0,
      NaN,
      NaN,
      NaN,
      NaN,
    ]);
    expect(reduce((count) => columnSums(count, true), ROWS)).toEqual([
      6,
      12,
      NaN,
      6,
      NaN,
      NaN,
      NaN,
    ]);
    expect(reduce((count) => columnMeans(count, false, 3), ROWS)).toEqual([
      2,
      4,
      0,
      NaN,
      NaN,
      NaN,
      NaN,
    ]);
    expect(columnMeans(1, true, 3)).toBeUndefined();
    const cancelling = [
      [1e30, 1e30],
      [3, 1],
      [-1e30, -1e30],
      [0, -1],
    ];
    expect(reduce((count) => columnSums(count, false), cancelling)).toEqual([10, 3, 0]);
  });
});

describe("a sort", () => {
  test("loads its keys without each NaN, with a kernel or without", () => {
    for (const room of [tinyRoom(), roomFor(4)]) {
      const count = loadKeys(room, Float64Array.of(3, NaN, 1, 9), 3, -1);
      expect([[...room.keys.slice(0, count)], [...room.order.slice(0, count)]]).toEqual([
        [-3, -1],
        [0, 2],
      ]);
    }
  });

  test("for a few moves only the keys that clear the bar", () => {
    let puts = 0;
    const keys = new Proxy([], { set: (...args) => ++puts && Reflect.set(...args) });
    const order = [];
    const first = (skips) =>
      selectFirst({ keys, order }, Float64Array.of(2, 1, 2, 7, NaN, 1, 0), 6, 1, 2, skips);
    expect([first(true), order, puts]).toEqual([2, [1, 5], 4]);
    expect(first(false)).toBe(-1);
  });

  /** Sorts texts in the middle of a room, and counts the sorts of numbers and of whole texts. */
  function sortsOf(texts: string[], sign = 1) {
    const { keys, order, kernels } = roomFor(texts.length + 2);
    const padded = ["\uffff", ...texts, ""];
    order.set([...padded.keys()]);
    let sorts = 0;
    const room = { keys, order, kernels: { sort: (...args) => ++sorts && kernels.sort(...args) } };
    const { calls } = callsTo(TYPED, "sort", () =>
      sortTexts(room, padded, 1, texts.length + 1, sign),
    );
    const expected = texts
      .map((_, i) => i + 1)
      .sort((a, b) => sign * compare(padded[a], padded[b]));
    expect([...order.subarray(0, padded.length)]).toEqual([0, ...expected, texts.length + 1]);
    return [sorts, calls];
  }
  const around = (before, letters, after = "") =>
    [...letters].map((letter) => before + letter + after);

  test("of texts inserts up to six, and skips what all have in common", () => {
    expect([sortsOf([..."fedcba"]), sortsOf([..."gfedcba"])]).toEqual([
      [0, 0],
      [1, 0],
    ]);
    expect(sortsOf(Array(9).fill("the same"))).toEqual([0, 0]);
    expect(sortsOf(around("a long prefix, and more ", "gfedcbaa"), -1)).toEqual([1, 0]);
    expect(sortsOf([...around("ab", "gfedcba"), "ab", "bab"])).toEqual([1, 0]);
  });

  test("of texts packs seven ASCII units at a time, or three others, and goes on with the ties", () => {
    for (const [last, units] of [
      ["\x7f", 7],
      ["\x80", 3],
      ["\ud7ff", 3],
    ]) {
      const tied = (length, letters) => sortsOf(["a", ...around(last.repeat(length), letters)]);
      expect([tied(units - 1, "gfedcba"), tied(units, "gfedcba")]).toEqual([
        [1, 0],
        [2, 0],
      ]);
      expect([tied(units, "fedcba"), tied(units, "ba")[0]]).toEqual([[1, 0], 0]);
    }
    expect(sortsOf([..."gfedcb", "\ud800", "b"], -1)).toEqual([0, 1]);
  });

  test("of texts reads a long common prefix only once", () => {
    const texts = around("p".repeat(300), "abcdefgh").flatMap((start) =>
      around(start.padEnd(320), "gfedcba"),
    );
    const { calls } = callsTo(String.prototype, "charCodeAt", () => {
      const room = roomFor(texts.length);
      room.order.set([...texts.keys()]);
      sortTexts(room, texts, 0, texts.length, 1);
    });
    expect(calls / texts.length).toBeLessThan(25);
  });
});

test.each([1, -1])("the next number ahead of a bar is found from any index, by sign %i", (sign) => {
  const length = 83;
  for (const Type of [Float64Array, Float32Array]) {
    for (const odd of [4 * sign, NaN, -Infinity * sign]) {
      for (let at = 0; at < length; at++) {
        // The others tie with the bar, and what lies behind the block is ahead of it.
        const numbers = new Type(length + 8).fill(5 * sign, 0, length).fill(odd, at, at + 1);
        const ahead = new Ahead(blockOf(numbers, false, length), sign);
        const starts = Array.from({ length: length + 1 }, (_, from) => from);
        expect(starts.map((from) => ahead.next(from, 5))).toEqual(
          starts.map((from) => (from <= at ? at : length)),
        );
      }
    }
  }
  const search = (bar) => () => new Ahead(blockOf(Array(length).fill(sign)), sign).next(2, bar);
  expect(kernelCalls(search(1))).toEqual([length, { ahead: 1 }]);
  expect(kernelCalls(search(NaN))).toEqual([2, {}]);
});
