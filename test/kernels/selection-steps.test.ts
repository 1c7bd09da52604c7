// Selection is right whatever it samples, so these tests hold it to its cost.
import { describe, expect, onTestFinished, test } from "vitest";
import { itemsOfRanks } from "../../src/kernels/bracket.ts";
import { select, selectRanks, sortFew } from "../../src/kernels/select.ts";
import { randomFrom } from "../statistics/data.ts";
import { callsTo } from "../support/steps.ts";

const TYPED = Object.getPrototypeOf(Float64Array.prototype);

function drawFrom(random: () => number) {
  const original = Math.random;
  Math.random = random;
  onTestFinished(() => {
    Math.random = original;
  });
}

const ramp = (length: number) => Float64Array.from({ length }, (_, i) => i);

/** The integers below `length`, in a seeded order. */
function shuffled(length: number, seed = 1) {
  const random = randomFrom(seed);
  const items = ramp(length);
  for (let i = length - 1; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [items[i], items[other]] = [items[other], items[i]];
  }
  return items;
}

describe("among many doubles", () => {
  /** The items of some ranks, and how many passes the kernel has made, or "moved" if it gave up. */
  function bracket(items: Float64Array, ranks: number[], count = items.length) {
    const before = items.slice();
    let reads = 0;
    const watched = Object.assign(items, {
      subarray(start, end) {
        reads += end - start;
        return TYPED.subarray.call(this, start, end);
      },
    });
    const found = itemsOfRanks(watched, count, ranks);
    const isMoved = Buffer.compare(Buffer.from(before.buffer), Buffer.from(items.buffer)) !== 0;
    return [found, isMoved ? "moved" : reads / count];
  }

  test("one pass finds a rank and its neighbours, and moves no item", () => {
    drawFrom(randomFrom(1));
    for (const length of [4096, 4096 + 63, 4096 + 64, 9001]) {
      const last = length - 1;
      for (const ranks of [[0], [last], [0, 1, 30], [2000, 2000, 2001], [last - 30, last]]) {
        expect(bracket(shuffled(length), ranks)).toEqual([ranks, 1]);
      }
      expect(bracket(ramp(length), [9, 2000, 4090])).toEqual([[9, 2000, 4090], 3]);
    }
  });

  test("the kernel serves from 4,096 items on, for up to 16 ranks", () => {
    drawFrom(randomFrom(1));
    const passes = (length, count) => bracket(shuffled(length), Array(count).fill(2000))[1];
    expect([passes(4096, 16), passes(4095, 1), passes(4096, 17)]).toEqual([1, "moved", "moved"]);
  });

  test("ties need no room where both bounds are the same, and else may crowd it", () => {
    drawFrom(randomFrom(1));
    const halves = () => shuffled(5000).map((x) => (x < 2500 ? -0 : 1));
    expect(bracket(halves(), [1200, 3700])).toEqual([[0, 1], 2]);
    expect(bracket(halves(), [2500])).toEqual([[1], "moved"]);
  });

  test("a rank just outside the sample's bounds is sought anew, and one just inside is not", () => {
    // The sample is the items from 1000 to 1254, and its bounds for the middle lie 24 to each side.
    const attempt = (shift, ranks) => {
      let draws = 0;
      const random = randomFrom(1);
      drawFrom(() => (draws < 255 ? (1000 + draws++) / 4096 : random()));
      const items = shuffled(4096);
      for (let i = 0; i < 255; i++) {
        const [at, value] = [1000 + i, 1921 + shift + i];
        [items[items.indexOf(value)], items[at]] = [items[at], value];
      }
      return bracket(items, ranks);
    };
    for (const shift of [-24, 24]) expect(attempt(shift, [2048])).toEqual([[2048], 1]);
    for (const shift of [-25, 25]) expect(attempt(shift, [2048])).toEqual([[2048], "moved"]);
    expect(attempt(0, [2048, 2072])).toEqual([[2048, 2072], 1]);
    expect(attempt(0, [2048, 2073])[0]).toEqual([2048, 2073]);
  });

  test("only the first so many count", () => {
    drawFrom(randomFrom(1));
    const items = new Float64Array(9000).fill(-1);
    items.set(shuffled(4101));
    expect(bracket(items, [0, 4100], 4101)).toEqual([[0, 4100], 2]);
  });
});

describe("in place", () => {
  /** How often selection reads each item, on average. It must stay inside the range. */
  function readsOf(items: Float64Array, action: (watched, from: number, to: number) => void) {
    const room = [-5, ...items, -5];
    let reads = 0;
    const watched = new Proxy(room, {
      get(target, index) {
        reads += index >= 1 && index <= items.length ? 1 : NaN;
        return target[index];
      },
    });
    action(watched, 1, items.length + 1);
    items.set(room.slice(1, -1));
    return reads / items.length;
  }

  function selectIn(items: Float64Array, rank: number) {
    const expected = items.toSorted()[rank];
    const reads = readsOf(items, (watched, from, to) => select(watched, from, to, from + rank));
    expect(items[rank]).toBe(expected);
    expect(items.every((x, i) => (i < rank ? x <= expected : x >= expected))).toBe(true);
    return reads;
  }

  test("an end of the range takes one pass", () => {
    for (const rank of [0, 299]) expect(selectIn(shuffled(300), rank)).toBeLessThan(1.05);
    expect(selectIn(new Float64Array(300), 0)).toBeLessThan(1.05);
  });

  // A partition reads each item twice, and the first leaves the part between the rank and the nearer end.
  test.each([
    [0.05, 3.3],
    [0.25, 4.5],
    [0.5, 5.2],
    [0.75, 4.5],
    [0.95, 3.3],
  ])("the rank at %d of a long range takes under %d reads an item", (share, most) => {
    drawFrom(randomFrom(2));
    const inputs = [1, 2, 3].flatMap((seed) => [shuffled(2000, seed), ramp(2000)]);
    const reads = inputs.reduce((total, items) => total + selectIn(items, share * 2000), 0);
    expect(reads / inputs.length).toBeLessThan(most);
  });

  test("a short range draws no sample, and order does not slow it", () => {
    const draws = (length) => callsTo(Math, "random", () => selectIn(shuffled(length), 99)).calls;
    expect([draws(399), draws(400) > 0]).toEqual([0, true]);
    for (const items of [ramp(399), ramp(399).reverse()]) {
      expect(selectIn(items, 99)).toBeLessThan(4.5);
    }
  });

  test("equal items are set apart in two passes", () => {
    expect(selectIn(new Float64Array(300), 150)).toBeLessThan(5.1);
    for (const rank of [249, 250, 251])
      selectIn(
        shuffled(300).map((x) => Math.max(x, 249)),
        rank,
      );
  });

  test("each of several ranks is sought only between its neighbours", () => {
    drawFrom(randomFrom(3));
    const [items, ranks] = [shuffled(2000), [0, 250, 500, 500, 750, 1000, 1250, 1500, 1999]];
    let reads = 0;
    const get = (target, index) => ++reads && target[index];
    const set = (target, index, item) => Reflect.set(target, index, item);
    selectRanks(new Proxy(items, { get, set }), 2000, ranks);
    expect(ranks.map((rank) => items[rank])).toEqual(ranks);
    expect(reads / 2000).toBeLessThan(16);
  });

  test("up to 12 items are sorted outright, and stably", () => {
    const [few, more] = [shuffled(12), shuffled(13)];
    expect([sortFew(few, 12), sortFew(more, 13)]).toEqual([true, false]);
    expect([few, more]).toEqual([ramp(12), shuffled(13)]);
    const zeros = Float64Array.of(0, -0, -1, -2);
    sortFew(zeros, 3);
    expect([...zeros]).toEqual([-1, 0, -0, -2]);
  });
});
