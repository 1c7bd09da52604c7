import { EmptyError } from "shortfold";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/calls.ts";
import { bare, inBulk, planted, spyOn } from "./support.ts";

const skip = { missing: "skip" };
const last = { last: true };

describe.each([
  ["an array of numbers", (items) => items],
  ["a Float64Array", (items) => Float64Array.from(items)],
])("the extremes of %s are found without a scan", (_, source) => {
  // Two whole blocks, thirteen steps and a ragged end. With last, they count from the back.
  const length = 2 * 8192 + 104 + 3;
  const ones = bare(length, () => 1);
  const edges = [0, 1, 8191, 8192, 16383, 16384, 16487, 16488].flatMap((at) => [
    at,
    length - 1 - at,
  ]);

  test("wherever they stand", () => {
    for (const at of edges) {
      const items = source(planted(ones, { 3000: -4, [at]: 9 }));
      for (const options of [undefined, last]) {
        expect(inBulk("minmax", items, options)).toEqual([-4, 9]);
        expect(inBulk("argmax", items, options)).toBe(at);
      }
    }
  });

  test("the first of equal ones, or the last", () => {
    for (const [name, item] of [
      ["argmin", -4],
      ["argmax", 9],
      ["argmin", Infinity],
      ["argmax", -Infinity],
    ]) {
      const others = Number.isFinite(item) ? ones : bare(length, () => NaN);
      const items = source(planted(others, { 5: item, 9: item, 16450: item, 16490: item }));
      expect(inBulk(name, items, skip)).toBe(5);
      expect(inBulk(name, items, { ...skip, ...last })).toBe(16490);
    }
  });

  test("with the sign of the zero that wins", () => {
    for (const zero of [0, -0]) {
      const items = source(planted(ones, { 5: zero, 9: -zero }));
      expect([inBulk("min", items), inBulk("min", items, last)]).toEqual([zero, -zero]);
    }
  });

  test("when every item is the far infinity", () => {
    const items = source(bare(100, () => -Infinity));
    expect([inBulk("argmax", items), inBulk("argmax", items, last)]).toEqual([0, 99]);
  });

  test("with initial in front", () => {
    expect(inBulk("minmax", source(ones), { initial: 5 })).toEqual([1, 5]);
  });

  test("when NaN is skipped, even if that leaves nothing", () => {
    expect(inBulk("max", source(planted(ones, { 70: NaN })), skip)).toBe(1);
    const nothing = source(bare(100, () => NaN));
    expect(inBulk("minmax", nothing, { ...skip, default: "none" })).toBe("none");
    expectError(() => inBulk("max", nothing, skip), EmptyError, /aside; give/);
  });

  test("but a NaN that is an error is refused with its position", () => {
    const options = { missing: "throw" };
    expect(inBulk("max", source(ones), options)).toBe(1);
    const spoilt = source(planted(ones, { 70: NaN }));
    expectError(() => inBulk("max", spoilt, options), TypeError, "(item 70)");
  });
});

describe("the kernels", () => {
  /** Each block is copied for the kernels once. */
  function blocksRead(name, items, options?) {
    const copy = spyOn(Object.getPrototypeOf(Uint8Array.prototype), "set").mockClear();
    return [inBulk(name, items, options), copy.mock.calls.length];
  }
  const bytes = (changes) => Object.assign(new Uint8Array(3 * 65536).fill(7), changes);
  const doubles = (changes) => Object.assign(new Float64Array(3 * 8192).fill(7), changes);

  test("read each block once, for both ends", () => {
    expect(blocksRead("minmax", bytes({ 9: 8 }))).toEqual([[7, 8], 3]);
    expect(blocksRead("minmax", doubles({ 9: Infinity }))).toEqual([[7, Infinity], 3]);
  });

  test("stop at an integer that nothing can beat", () => {
    expect(blocksRead("max", bytes({ 9: 255 }))).toEqual([255, 1]);
    expect(blocksRead("min", bytes({ 80000: 0 }))).toEqual([0, 2]);
    expect(blocksRead("argmax", bytes({ 9: 255, 196000: 255 }), last)).toEqual([196000, 3]);
  });

  test("go on while either end can be beaten", () => {
    expect(blocksRead("minmax", bytes({ 9: 255, 80000: 0 }))).toEqual([[0, 255], 2]);
    expect(blocksRead("minmax", bytes({ 9: 0, 80000: 255 }))).toEqual([[0, 255], 2]);
  });

  test("stop at the NaN that wins", () => {
    const items = doubles({
      9: NaN,
      12: NaN,
      24000: NaN,
      24100: NaN,
      3: -Infinity,
      24110: -Infinity,
    });
    expect(blocksRead("argmax", items)).toEqual([9, 1]);
    expect(blocksRead("argmin", items, last)).toEqual([24100, 3]);
  });
});
