import { allocate, explain, max } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import { expectError, from } from "../support/calls.ts";
import { HOSTS, loadWith, webAssemblyWith } from "../support/hosts.ts";
import { KINDS } from "../support/kinds.ts";

describe.each(KINDS)("an allocated $name", ({ Type, cast }) => {
  test("is a zeroed array of that class and length, on every host", () => {
    for (const { library } of HOSTS) {
      for (const length of [0, 1, 70_001]) {
        const items = library.allocate(Type, length);
        expect(items.constructor).toBe(Type);
        expect(items.length).toBe(length);
        expect(items.some(Boolean)).toBe(false);
      }
    }
  });

  test("is read only inside a view, up to the very end of its memory", () => {
    const length = 65536 / Type.BYTES_PER_ELEMENT;
    for (const { library } of HOSTS) {
      const items = library.allocate(Type, length).fill(cast(9));
      for (const count of [3, 67, 5001]) {
        const view = items.subarray(-count).fill(cast(0));
        view[count - 1] = cast(2);
        const answers = ["minmax", "argmax", "sum", "any"].map((name) => library[name](view));
        expect(answers).toEqual([[cast(0), cast(2)], count - 1, cast(2), true]);
        expect(library.any(view.subarray(0, -1))).toBe(false);
      }
    }
  });
});

test("an allocated array is read in place, and any other is copied a block at a time", () => {
  const copies = (items) => {
    const set = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), "set");
    max(items);
    const { length } = set.mock.calls;
    set.mockRestore();
    return length;
  };
  expect(explain("max", allocate(Float64Array, 8192)).route).toBe("vector");
  expect(copies(allocate(Float64Array, 4 * 8192))).toBe(0);
  expect(copies(new Float64Array(4 * 8192))).toBe(4);
});

test("allocated arrays share no memory, and outlast later ones", () => {
  const first = allocate(Int32Array, 100).fill(1);
  const second = allocate(Int32Array, 1e6).fill(2);
  expect([max(first), max(second), max(new Int32Array(1e4)), max(first)]).toEqual([1, 2, 0, 1]);
});

test("where no memory can be had, it is a plain typed array", async () => {
  class Memory {
    constructor() {
      throw new RangeError("out of memory");
    }
  }
  const library = await loadWith(webAssemblyWith({ Memory }));
  const items = library.allocate(Float64Array, 1000).fill(3);
  expect([items.buffer.byteLength, library.sum(items)]).toEqual([8000, 3000]);
});

test("allocate refuses what is no typed array's class, and an impossible length", () => {
  for (const Class of [Array, DataView, "Float64Array", undefined, new Float64Array(1)]) {
    expectError(() => allocate(Class, 1), TypeError, from("allocate"), "class");
  }
  for (const length of [-1, 1.5, NaN, Infinity]) {
    expectError(() => allocate(Int8Array, length), RangeError, from("allocate"), `${length}`);
  }
  expectError(() => allocate(Int8Array, "8"), TypeError, from("allocate"), '"8"');
  expect(() => allocate(Float64Array, 2 ** 52)).toThrow(RangeError);
});
