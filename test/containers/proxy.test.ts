import { inspect } from "node:util";
import { computed, effect, reactive, ref, watch } from "@vue/reactivity";
import { explain, MinMaxHeap, max, SlidingWindow, SortedList, sum, TrackedList } from "shortfold";
import { describe, expect, test } from "vitest";

/** Wraps every object that is read from it, as stores of state do. */
function deep(target: any): any {
  return new Proxy(target, {
    get(object, name, receiver) {
      const value = Reflect.get(object, name, receiver);
      return typeof value === "object" && value !== null ? deep(value) : value;
    },
  });
}

const containers: any[] = [
  { Class: SortedList, args: [], add: "add", remove: (c: any) => c.delete(7) },
  { Class: MinMaxHeap, args: [], add: "push", remove: (c: any) => c.popMax() },
  { Class: TrackedList, args: [], add: "push", remove: (c: any) => c.pop() },
  { Class: SlidingWindow, args: [3], add: "push" },
];

describe.each(containers)("$Class.name", ({ Class, args, add, remove }) => {
  test.each([
    ["through a bare Proxy", (c: any) => new Proxy(c, {})],
    ["through a deep Proxy", deep],
    ["through reactive", reactive],
    ["when frozen", Object.freeze],
  ])("works %s", (_, wrap: any) => {
    const container = wrap(new Class(...args));
    for (const value of [2, 7]) container[add](value);
    expect([container.size, [...container], max(container)]).toEqual([2, [2, 7], 7]);
    expect(explain("max", container).route).toBe("hook");
    expect(() => {
      for (const _ of container) container.clear();
    }).toThrow("changed while it was iterated");
  });

  test("a computed sees every change", () => {
    const held = ref<any>(new Class(...args));
    const readers = [
      (c: any) => c.size,
      (c: any) => [...c],
      (c: any) => max(c, { default: 0 }),
      (c: any) => sum(c),
      (c: any) => c.at?.(-1),
      (c: any) => c.has?.(7),
    ];
    const views = readers.map((read) => computed(() => read(held.value)));
    const put = (value: number) => (c: any) => c[add](value);
    for (const change of [put(2), put(7), remove, put(9), (c: any) => c.clear()]) {
      change?.(held.value);
      expect(views.map((view) => view.value)).toEqual(readers.map((read) => read(held.value)));
    }
  });

  test("an effect sees a change once it is whole, and one that only adds runs once", () => {
    const container = reactive(new Class(...args));
    const seen: unknown[] = [];
    let changes = 0;
    effect(() => seen.push([...container]));
    watch(container, () => changes++, { deep: true });
    effect(() => container[add](1));
    container[add](2);
    expect([seen, changes]).toEqual([[[], [1], [1, 2]], 2]);
  });

  test("a subclass may have fields of any name, and only they show", () => {
    class Named extends Class {
      state = 1;
      rows = 2;
      changes = 3;
      #own = 4;
      own() {
        return this.#own;
      }
    }
    const container: any = new (Named as any)(...args);
    container[add](5);
    expect([max(container), container.own()]).toEqual([5, 4]);
    expect({ ...container }).toEqual({ state: 1, rows: 2, changes: 3 });
    expect(inspect(container)).toBe(`${Class.name}(1) [ 5 ]`);
  });
});

test("a reactive SortedList takes an item and its Proxy for one", () => {
  const rows = [{ v: 1 }, { v: 1 }, { v: 1 }];
  const list = reactive(new SortedList([rows[0], reactive(rows[1]), rows[2]], { key: "v" }));
  expect(rows.map((row) => list.indexOf(row))).toEqual([0, 1, 2]);
  expect(rows.map((row) => list.indexOf(reactive(row)))).toEqual([0, 1, 2]);
  expect(list.has({ v: 1 })).toBe(false);
  const chosen = ref(list.at(2));
  expect([list.delete(chosen.value as any), list.has(rows[2])]).toEqual([true, false]);
});
