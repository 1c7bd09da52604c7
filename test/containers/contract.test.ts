import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { explain, MinMaxHeap, SlidingWindow, SortedList, sum, TrackedList } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import { dice, isIdentical, loose } from "./support.js";

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

const ENDS = ["min", "max", "minmax"];
const ordered: any[] = [
  {
    Class: SortedList,
    add: "add",
    remove: (list: any) => list.delete(list.at(-1)),
    answers: [...ENDS, "argmin", "argmax"],
    steps: 30,
    members: ["add", "at", "clear", "delete", "has", "indexOf"],
  },
  {
    Class: MinMaxHeap,
    add: "push",
    remove: (heap: any) => heap.popMax(),
    answers: ENDS,
    steps: 10,
    members: ["clear", "popMax", "popMin", "push"],
  },
  {
    Class: TrackedList,
    add: "push",
    remove: (list: any) => list.pop(),
    answers: [...ENDS, "argmin", "argmax"],
    steps: 0,
    members: ["at", "clear", "pop", "push"],
  },
];

describe.each(ordered)("$Class.name", ({ Class, add, remove, answers, steps, members }) => {
  test.each([1, 3, 5000])("answers without a scan among %i different keys", (keys) => {
    let calls = 0;
    const compare = (a: number, b: number) => (calls++ < 0 ? 0 : a - b);
    const items = Array.from({ length: 5000 }, (_, i) => ({ v: (i * 7919) % keys }));
    const container = new Class(items, { key: "v", compare });
    const iterate = vi.spyOn(container, Symbol.iterator);
    for (const name of answers) {
      for (const last of [false, true]) {
        calls = 0;
        loose[name](container, { key: "v", compare, last });
        expect(calls).toBeLessThanOrEqual(steps);
      }
    }
    calls = 0;
    container[add]({ v: 0 });
    remove(container);
    expect(calls).toBeLessThan(70);
    expect(loose.len(container)).toBe(5000);
    expect(iterate).not.toHaveBeenCalled();
  });

  test("is scanned when asked in another order", () => {
    const container = new Class(["b", "aa"], { key: "length" });
    expect(explain("max", container, { key: "length" }).route).toBe("hook");
    expect(explain("max", container).route).toBe("scan");
    expect(loose.max(container)).toBe("b");
  });

  test("refuses what it cannot order, and stays as it was", () => {
    const container = new Class([1, 2, 3]);
    const before = [...container];
    const nan = Class === TrackedList ? [] : [NaN, new Date(NaN)];
    for (const item of [null, undefined, "4", {}, Promise.resolve(1), ...nan]) {
      expect(() => container[add](item)).toThrow(TypeError);
      expect(() => container[add](item)).toThrow(`${Class.name}.${add}: `);
    }
    expect([...container]).toEqual(before);
    expect(() => new Class([{}])).toThrow("cannot compare an object");
    expect(() => new Class([1, null])).toThrow("null (item 1)");
    expect(() => new Class([NaN], { compare: (a: number, b: number) => a - b })).toThrow(TypeError);
  });

  test("stays as it was whichever call of key or compare throws", () => {
    const roll = dice(7);
    let fuse = Infinity;
    const burn = (value: number) => {
      if (fuse-- === 0) throw new Error("burnt");
      return value;
    };
    const options = { key: burn, compare: (a: number, b: number) => burn(a - b) };
    const container = new Class([], options);
    for (let step = 0; step < 300; step++) {
      const before = [...container];
      const item = roll(50);
      const act =
        roll(3) || container.size === 0 ? () => container[add](item) : () => remove(container);
      for (let length = 0; ; length++) {
        fuse = length;
        try {
          act();
          break;
        } catch (error) {
          expect((error as Error).message).toBe("burnt");
          expect(isIdentical(container, before)).toBe(true);
        }
      }
      fuse = Infinity;
      expect(loose.minmax(container, { ...options, default: [] })).toEqual(
        loose.minmax([...container], { default: [] }),
      );
    }
  });

  test("refuses bad arguments", () => {
    expect(() => new Class({ key: "v" })).toThrow("the items must be iterable");
    expect(() => new Class([], () => 0)).toThrow("the options must be a plain object");
    expect(() => new Class([], { reverse: true })).toThrow('unknown option "reverse"');
    expect(() => new Class([], { compare: 1 })).toThrow('"compare" must be a function');
    if (add === "push") expect(() => new Class().push(1, 2)).toThrow("takes one item, not 2");
    if (members.includes("at")) {
      expect(() => new Class([1]).at(0.5)).toThrow(RangeError);
      expect(() => new Class([1]).at("0")).toThrow(TypeError);
    }
  });

  test("an iterator throws once the container has changed", () => {
    for (const change of [(c: any) => c[add](4), remove, (c: any) => c.clear()]) {
      const container = new Class([1, 2, 3]);
      expect(() => {
        for (const _ of container) change(container);
      }).toThrow("changed while it was iterated");
    }
  });

  test("starts afresh after clear", () => {
    const container = new Class([1, 2]);
    container.clear();
    expect(() => loose.max(container)).toThrow(loose.EmptyError);
    container[add]("a");
    expect(loose.minmax(container)).toEqual(["a", "a"]);
  });

  test("lets go of removed items and their keys", async () => {
    const container = new Class([], { key: "v" });
    const refs = Array.from({ length: 1500 }, (_, i) => {
      const item = { v: new Date(Math.min(i, 100)) };
      container[add](item);
      return [new WeakRef(item), new WeakRef(item.v)];
    }).flat();
    while (container.size > 10) remove(container);
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect(refs.filter((ref) => ref.deref()).length).toBe(2 * container.size);
  });

  test("shows its items in a console, and only its documented members", () => {
    expect(inspect(new Class([1, 2]))).toBe(`${Class.name}(2) [ 1, 2 ]`);
    expect(inspect(new Class(Array(500).fill(1)))).toContain("... 400 more items");
    expect(inspect([new Class()], { depth: 0 })).toBe(`[ [${Class.name}] ]`);
    expect(Object.keys(new Class())).toEqual([]);
    const names = Object.getOwnPropertyNames(Class.prototype);
    expect(names.sort()).toEqual([...members, "constructor", "size"].sort());
  });
});

describe("SortedList", () => {
  test("finds the very item among many equal keys, in few comparisons", () => {
    let calls = 0;
    const compare = () => calls++ * 0;
    const items = Array.from({ length: 20_000 }, (_, id) => ({ id }));
    const list = new SortedList(items, { compare });
    calls = 0;
    expect(items.every((item) => list.indexOf(item) === item.id)).toBe(true);
    expect(calls).toBeLessThan(40 * items.length);
    expect(list.has({ id: 0 })).toBe(false);
    calls = 0;
    expect(loose.nlargest(3, list, { compare })).toEqual(items.slice(0, 3));
    expect(calls).toBeLessThan(40);
  });

  test("holds no missing value, so it finds none", () => {
    const list = new SortedList<any>([1]);
    expect([list.has(NaN), list.indexOf(null), list.delete(undefined)]).toEqual([false, -1, false]);
  });
});

describe("SlidingWindow", () => {
  test("its sum keeps no error of numbers that have left", () => {
    const window = new SlidingWindow(2);
    for (const value of [NaN, Infinity, 1e17, 1, 2]) window.push(value);
    expect(sum(window)).toBe(3);
    expect(inspect(window)).toBe("SlidingWindow(2) [ 1, 2 ]");
  });

  test("answers without a scan, whatever its capacity", () => {
    const window = new SlidingWindow(1e15);
    for (const value of [3, NaN, 0]) window.push(value);
    const iterate = vi.spyOn(window, Symbol.iterator);
    for (const name of [...ENDS, "sum"]) {
      for (const options of [{}, { missing: "skip" }, { initial: 1 }]) loose[name](window, options);
    }
    expect(loose.mean(window, { missing: "skip" })).toBe(1.5);
    expect(loose.variance(window, { missing: "skip" })).toBe(4.5);
    expect(loose.stdev(window, { missing: "skip", population: true })).toBe(1.5);
    expect(iterate).not.toHaveBeenCalled();
  });

  test("refuses a capacity that is no positive integer", () => {
    for (const bad of [0, -1, 1.5, NaN, Infinity]) {
      expect(() => new SlidingWindow(bad)).toThrow(RangeError);
    }
    for (const bad of ["3", 3n, undefined] as any[]) {
      expect(() => new SlidingWindow(bad)).toThrow(TypeError);
    }
  });

  test("refuses all but numbers, and stays as it was", () => {
    const window = new SlidingWindow(1);
    window.push(5);
    for (const bad of ["1", 1n, null, true] as any[]) {
      expect(() => window.push(bad)).toThrow("takes a number");
    }
    expect([...window]).toEqual([5]);
  });

  test("an iterator throws once the window has moved", () => {
    const window = new SlidingWindow(1);
    window.push(5);
    expect(() => {
      for (const value of window) window.push(value);
    }).toThrow("changed while it was iterated");
  });
});
