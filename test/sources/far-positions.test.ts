// No position is cut to 32 bits. A stretch of a source may stand anywhere, so none need be long.
import { argmax, len } from "shortfold";
import { tensor } from "shortfold/tensor";
import { describe, expect, test } from "vitest";
import { createCall } from "../../src/engine/call.ts";
import { Feed } from "../../src/engine/feed.ts";
import { elementOf } from "../../src/kernels/element.ts";
import { REDUCTIONS } from "../../src/reductions/catalogue.ts";
import { sendTyped } from "../../src/sources/typed-array.ts";
import { expectError } from "../support/calls.ts";
import { KINDS } from "../support/kinds.ts";

const FAR = [2 ** 31 - 2, 2 ** 32 - 2, 2 ** 52];

function feedFor(name: string, options?) {
  const reduction = REDUCTIONS.find((known) => known.name === name);
  return new Feed(createCall(reduction, undefined, options));
}

/** Reduces a source of which these arrays are the stretches at these positions. */
function reduce(name: string, options, pace: number, ...stretches: [number, any][]) {
  const feed = feedFor(name, options);
  for (const [position, array] of stretches) {
    sendTyped(feed, array, elementOf(array), { start: 0, count: array.length, position, pace });
  }
  return feed.result();
}

describe.each(FAR)("from position %d on", (far) => {
  test("an extreme is found in a block of any kind, length and pace", () => {
    for (const { Type, cast } of KINDS) {
      for (const [length, pace] of [
        [5, 1],
        [100, 3],
        [65_536 / Type.BYTES_PER_ELEMENT + 5, 2 ** 20],
      ]) {
        const array = new Type(length).fill(cast(5));
        array.set([cast(9), cast(1)], length - 2);
        const found = ["argmax", "argmin"].map((name) => reduce(name, {}, pace, [far, array]));
        expect(found).toEqual([far + (length - 2) * pace, far + (length - 1) * pace]);
      }
    }
  });

  test("a tie with an early item goes by position, in whichever order the blocks come", () => {
    for (const item of [9, NaN]) {
      const array = new Float64Array(100).fill(item, 50, 51);
      for (const starts of [
        [0, far],
        [far, 0],
      ]) {
        const stretches = starts.map((start) => [start, array]);
        expect(reduce("argmax", {}, 1, ...stretches)).toBe(50);
        expect(reduce("argmax", { last: true }, 1, ...stretches)).toBe(far + 50);
      }
    }
  });

  test("an error gives the position in full", () => {
    const array = Float64Array.of(1, 2, 3, NaN);
    for (const name of ["max", "sum", "sorted", "mean"]) {
      const action = () => reduce(name, { missing: "throw" }, 1, [far, array]);
      expectError(action, TypeError, `(item ${far + 3})`);
    }
    const feed = feedFor("sorted");
    for (const [i, item] of [[1], [2], [3], "a"].entries()) feed.add(item, far + i);
    expectError(() => feed.result(), TypeError, `(item ${far + 3})`);
  });
});

test("a broadcast tensor has positions past 2^31", () => {
  // Each row is read in place, and not at all once an item that none can beat has been found.
  const width = 2 ** 20;
  const data = new Uint8Array(width + 1).fill(5);
  data[width] = 255;
  const rows = tensor({ data, shape: [2, 2 ** 11 + 1, width], stride: [1, 0, 1], offset: 0 });
  expect([len(rows), argmax(rows)]).toEqual([2 ** 32 + 2 * width, 2 ** 31 + 2 * width - 1]);
});
