// Selection is right whatever it samples, so these tests hold it to its cost.
import { describe, expect, onTestFinished, test } from "vitest";
import { bracketRanks } from "../../src/kernels/bracket.ts";
import { select, selectRanks, sortFew } from "../../src/kernels/select.ts";
import { randomFrom } from "../statistics/data.ts";
import { callsTo } from "../support/steps.ts";
import { kernelCalls } from "./support.ts";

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
  const bracket = (items, ranks, count = items.length) => bracketRanks(items, count, ranks);

  /** The sample is the first items, as they stand. */
  function sampleFront(count: number) {
    let draws = 0;
    drawFrom(() => ((draws++ % count) + 0.5) / count);
  }

  test("one pass finds ranks near and far, and moves no item", () => {
    drawFrom(randomFrom(1));
    for (const length of [2048, 4096 + 63, 4096 + 64, 9001]) {
      const [items, last] = [shuffled(length), length - 1];
      for (const ranks of [[0], [last], [0, 1, 30], [999, 999, 1000, 1002], [9, 1500, last - 30]]) {
        expect(bracket(items, ranks)).toEqual(ranks);
      }
      expect(bracket(ramp(length), [500, 1000, 1500])).toEqual([500, 1000, 1500]);
      expect(items.join()).toBe(shuffled(length).join());
    }
  });

  test("the kernel reads 4,096 items a call, once for each run of neighbouring ranks", () => {
    drawFrom(randomFrom(1));
    const calls = (length, ranks) => kernelCalls(() => bracket(shuffled(length), ranks))[1].collect;
    expect([calls(4096 + 63, [7, 7, 8]), calls(4096 + 64, [7]), calls(4096, [7, 9])]).toEqual([
      1, 2, 2,
    ]);
  });

  test("only the items near a rank are copied", () => {
    drawFrom(randomFrom(1));
    for (const rank of [40, 2000, 4050]) {
      let copied = 0;
      const note = (name, result) => {
        if (name === "copied") copied += result;
      };
      kernelCalls(() => bracket(shuffled(4096), [rank]), note);
      expect(copied / 4096).toBeLessThan(rank === 2000 ? 0.3 : 0.08);
    }
  });

  test("the kernel serves from 2,048 items on, for 1 to 16 ranks", () => {
    drawFrom(randomFrom(1));
    const serves = ([length, count]) =>
      bracket(shuffled(length), Array(count).fill(9)) !== undefined;
    expect(
      [
        [2048, 16],
        [2047, 1],
        [2048, 17],
        [2048, 0],
      ].map(serves),
    ).toEqual([true, false, false, false]);
  });

  test("ties need no room, at either bound or at both", () => {
    drawFrom(randomFrom(1));
    const halves = shuffled(5003).map((x) => (x < 2500 ? -0 : 1));
    expect(bracket(halves, [1200, 2200, 2800, 3700])).toEqual([0, 0, 1, 1]);
  });

  test("a NaN is noticed wherever it stands", () => {
    for (const items of [shuffled(2051), new Float64Array(2051)]) {
      for (const at of [0, 1000, 2050]) {
        sampleFront(2051);
        expect(bracket(items.with(at, NaN), [1000])).toBeUndefined();
      }
    }
  });

  test("a rank is found just if it lies between the sample's bounds", () => {
    // Of a sample of 161, those 25 to each side of the middle are the bounds.
    const attempt = (middle, ranks) => {
      sampleFront(2051);
      const front = Array.from({ length: 161 }, (_, i) => middle + i - 80);
      const others = [...shuffled(2051)].filter((x) => !front.includes(x));
      return bracket(Float64Array.from([...front, ...others]), ranks);
    };
    for (const shift of [-25, 25]) expect(attempt(1025 + shift, [1025])).toEqual([1025]);
    for (const shift of [-26, 26]) expect(attempt(1025 + shift, [1025])).toBeUndefined();
    expect(attempt(1001, [1025, 1026])).toEqual([1025, 1026]);
    expect(attempt(1000, [1025, 1026])).toBeUndefined();
  });

  test("items that crowd between the bounds make it give up", () => {
    // The room is for twice as many as the bounds should hold: 1,274.
    const attempt = (crowd) => {
      sampleFront(2051);
      const items = Float64Array.from({ length: 2051 }, (_, i) =>
        i < 161 ? i : i < 500 ? -1 : 999,
      );
      return bracket(items.fill(80.5, 2051 - crowd), [1025]);
    };
    expect([attempt(1274 - 51), attempt(1274 - 50)]).toEqual([[80.5], undefined]);
  });

  test("the last few items count like the rest, and none past them", () => {
    const items = new Float64Array(4000).fill(-1);
    items.set(shuffled(2048));
    items.set([-5, 1000.5, 9000, 9001, 0], 2048);
    drawFrom(randomFrom(1));
    expect(bracket(items, [0, 1, 2, 1003, 2052], 2053)).toEqual([-5, 0, 0, 1000.5, 9001]);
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
