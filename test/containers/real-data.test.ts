import { Heap } from "heap-js";
import { countFrom, MinMaxHeap, range, register, SortedList, TrackedList } from "shortfold";
import { heapJs } from "shortfold/adapters";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test } from "vitest";
import { dice, loose } from "./support.js";

const { argmax, explain, max, min, nlargest, sorted, UnboundedError } = loose;
const minus = (a: any, b: any) => a - b;

describe.each<any>([
  { Class: SortedList, add: "add" },
  { Class: MinMaxHeap, add: "push" },
  { Class: TrackedList, add: "push" },
])("$Class.name", ({ Class, add }) => {
  test("answers for an equal list of keys, whatever becomes of the one it was given", () => {
    const key: any[] = [{ key: 0, reverse: true }, 1];
    const container = new Class([], { key });
    key[0].reverse = false;
    key.pop();
    for (const row of ["x1", "y2", "y1"]) container[add](row);
    const same = { key: [{ key: 0, reverse: true }, { key: 1 }] };
    expect([min(container, same), explain("min", container, same).route]).toEqual(["y1", "hook"]);
    for (const other of [key, [0, 1], [same.key[0], { key: 1, compare: minus }], 0, undefined]) {
      expect(explain("min", container, { key: other }).route).toBe("scan");
    }
    expect(explain("min", new Class(["a"]), { key: [0] }).route).toBe("scan");
  });

  test("takes comparators that subtract infinities or bigints", () => {
    const options = { compare: minus };
    expect(max(new Class([Infinity, 1, Infinity], options), options)).toBe(Infinity);
    expect(max(new Class([2n, 3n, 1n], options), options)).toBe(3n);
  });

  test("leaves a registered heap whole, and refuses at once what says that it is too long", () => {
    class Feed {}
    const items = () => ({ [Symbol.iterator]: () => expect.unreachable() });
    const undo = [register(Heap, heapJs), register(Feed, { len: () => Infinity, items })];
    const heap = Heap.heapify([3, 1, 2]);
    expect([sorted(new Class(heap)), heap.size()]).toEqual([[1, 2, 3], 3]);
    expect(() => new Class(new Feed())).toThrow(UnboundedError);
    expect(() => new Class(range(1e9))).toThrow(/100 million items$/);
    for (const unregister of undo) unregister();
  });

  const late = Promise.resolve(1);
  async function* stream() {
    yield 1;
  }
  const streamed = async () => {
    const container = new Class();
    for await (const item of stream()) container[add](item);
    return container;
  };
  const from = (items: any, options?: any) => () => new Class(items, options);
  const box = { box: { kg: 1 } };
  const map = new Map([["kg", 1]]);
  const row = { Qty: 1 };
  const other = { Qty: 2 };
  const descending = [{ key: Number, reverse: true }];

  test.each<any>([
    ["await it first", from([late]), async () => new Class([await late]), [1]],
    ["await them first", from(Promise.resolve([1])), from([1]), [1]],
    [
      "await the key first, and put it in the item",
      from([{}], { key: [() => late] }),
      async () => new Class([{ Qty: await late }], { key: ["Qty"] }),
      [row],
    ],
    ["start empty, and add each in a for await loop", from(stream()), streamed, [1]],
    ["pass an array, and any options after it", from({ key: 0 }), from([], { key: 0 }), []],
    ["use a finite sequence", from(countFrom(0)), from(range(2)), [0, 1]],
    ["leave that item out", from([1, null]), from([1]), [1]],
    [
      "leave that item out",
      from([row, { Qty: null }], { key: ["Qty"] }),
      from([row], { key: ["Qty"] }),
      [row],
    ],
    ["{ key } or { compare } for both", from([1, "2"]), from([1, "2"], { key: Number }), [1, "2"]],
    ["{ key } or { compare } for both", from([row]), from([row], { key: "Qty" }), [row]],
    ['as it stands: "Qty"', from([row], { key: "qty" }), from([row], { key: "Qty" }), [row]],
    [
      'as it stands: "Qty"',
      from([row, other], { key: "qty", compare: new Intl.Collator().compare }),
      from([row, other], { key: "Qty", compare: new Intl.Collator().compare }),
      [row, other],
    ],
    [
      'no property "n", only "Qty" (item 0); check the name',
      from([row], { key: "n", compare: minus }),
      from([row], { key: "Qty", compare: minus }),
      [row],
    ],
    [
      "(item) => item?.box?.kg",
      from([box], { key: ["box.kg"] }),
      from([box], { key: [(item: any) => item?.box?.kg] }),
      [box],
    ],
    [
      '(item) => item.get("kg")',
      from([map], { key: "kg" }),
      from([map], { key: (item: any) => item.get("kg") }),
      [map],
    ],
    [
      "put it in one: { key, compare }",
      from([1], { key: [Number], compare: minus }),
      from([1], { key: [{ key: Number, compare: minus }] }),
      [1],
    ],
    [
      "it takes { key, compare }",
      from([1], { reverse: true }),
      from([1], { key: descending }),
      [1],
    ],
    ["return a number", from([1], { compare: () => true }), from([1], { compare: minus }), [1]],
  ])("the advice %s can be followed", async (advice, refused, cured, items) => {
    expect(refused).toThrow(advice);
    expect([...(await cured())]).toEqual(items);
  });
});

test("a SortedList answers where missing keys are to be placed, as it holds none", () => {
  for (const key of ["length", ["length", 0]]) {
    const list = new SortedList<any>(["bb", "a"], { key } as any);
    expect(explain("sorted", list, { key, missing: "first" }).route).toBe("hook");
    expect(nlargest(1, list, { key, missing: "last" })).toEqual(["bb"]);
  }
  const key = [{ key: 0, compare: minus }];
  const list = new SortedList<any>([[1], [null]], { key });
  expect(sorted(list, { key, missing: "last" })).toEqual([[1], [null]]);
});

test("NaN in a list of keys is refused where items are sorted, and wins in a TrackedList", () => {
  const key: any = [0, { key: 1, reverse: true }];
  expect(() => new SortedList([[1, NaN]], { key })).toThrow("missing value, NaN");
  expect(() => new MinMaxHeap([[1, NaN]], { key })).toThrow("missing value, NaN");
  const roll = dice(6);
  const list = new TrackedList<number[]>([], { key });
  const questions = [{}, { last: true }, { missing: "skip" }, { missing: "throw" }];
  for (let step = 0; step < 200; step++) {
    if (roll(2)) list.push([[0, 1, 1, NaN][roll(4)], [0, 1, NaN][roll(3)]]);
    else list.pop();
    checkLaws(list, ...questions.map((question): any => ({ key, ...question })));
  }
});

describe("what was let in never jams a container", () => {
  const rows = [1, 3, 2, 0, 2].map((first, i) => [first, [0, 0, null, 0, 5][i]]);

  test.each(["popMin", "popMax"] as const)("held keys with no order tie in %s", (pop) => {
    const heap = new MinMaxHeap(rows);
    expect(max(heap, { last: true })).toBe(rows[1]);
    const firsts = rows.map(() => heap[pop]()?.[0]);
    expect(pop === "popMin" ? firsts : firsts.reverse()).toEqual([0, 1, 2, 2, 3]);
  });

  test("a key that has no order with itself is found", () => {
    const list = new SortedList(rows.slice(0, 3));
    expect(nlargest(2, list)).toEqual([rows[1], rows[2]]);
    list.delete(rows[1]);
    expect([argmax(list), list.has(rows[2]), list.delete(rows[2])]).toEqual([1, true, true]);
    expect(() => list.has("a" as any)).toThrow("SortedList.has: cannot compare");
  });

  test("so is an infinity under subtraction, also in a key that is made anew", () => {
    const boxed = { key: (x: number) => [x], compare: (a: any, b: any) => a[0] - b[0] };
    for (const options of [{ compare: minus }, boxed] as any[]) {
      const list = new SortedList([1, Infinity], options);
      expect([max(list, options), list.has(Infinity)]).toEqual([Infinity, true]);
      expect([list.delete(Infinity), list.size]).toEqual([true, 1]);
    }
  });

  test("an item is found where ties for want of an order mislead the search", () => {
    let reach = Infinity;
    const compare = (a: number, b: number) => (Math.abs(a - b) > reach ? NaN : a - b);
    const list = new SortedList(range(40), { compare });
    reach = 1;
    expect([...range(40)].map((item) => list.indexOf(item))).toEqual([...range(40)]);
  });

  test("what a class's own comparison throws passes through", () => {
    let isBroken = false;
    class Rank {
      constructor(readonly n: number) {}
      compareTo(other: Rank) {
        if (isBroken) throw new TypeError("broken");
        return this.n - other.n;
      }
    }
    const heap = new MinMaxHeap([...range(9)].map((n) => new Rank(n)));
    isBroken = true;
    expect(() => heap.popMin()).toThrow("broken");
    isBroken = false;
    expect([...range(9)].map(() => heap.popMin()?.n)).toEqual([...range(9)]);
  });
});
