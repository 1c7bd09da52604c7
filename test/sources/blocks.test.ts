// How arrays are cut into blocks, which loop reads them, and what that costs in steps.
import { describe, expect, test } from "vitest";
import { DOUBLE, elementOf } from "../../src/kernels/element.ts";
import { stagedDoubles } from "../../src/kernels/stage.ts";
import { ArrayReader } from "../../src/sources/array-reader.ts";
import { Block } from "../../src/sources/block.ts";
import { returnBuffer, takeBuffer } from "../../src/sources/buffers.ts";
import { copierTo } from "../../src/sources/copy-numbers.loop.ts";
import { copierFor, copyShort } from "../../src/sources/copy-numbers.ts";
import { isIndexed } from "../../src/sources/items.ts";
import { putKey } from "../../src/sources/put-key.ts";
import { readKeys } from "../../src/sources/read-keys.loop.ts";
import { isShared, sendTyped } from "../../src/sources/typed-array.ts";
import { detach } from "../../src/sources/v8/detach.ts";
import { HotLoops } from "../../src/sources/v8/hot-loops.ts";
import { NumberLoops } from "../../src/sources/v8/number-loops.ts";
import { readFirst } from "../../src/sources/v8/read.ts";
import { itemAt, keyOf, lengthNow } from "../../src/sources/v8/rows.ts";
import { BOXED, storageOf, UNBOXED, UNKNOWN } from "../../src/sources/v8/storage.ts";
import { callsTo } from "../support/steps.ts";
import { bare, planted } from "./support.ts";

const PLAIN = { selector: undefined, keepsItems: false, skips: false, hasGaps: false };
const SKIPS = { ...PLAIN, skips: true, hasGaps: true };

const keysOf = (block: Block) => Array.from({ length: block.count }, (_, i) => block.keyAt(i));

/** Notes what it is sent: "3+5" is a block of five from position 3, with "!" if it is staged. */
function recorder(request = PLAIN, stopsAt = Infinity) {
  const sent = [];
  const note = (what) => sent.push(what) >= stopsAt;
  return {
    request,
    sent,
    add: (_, position) => note(position),
    addSelected: (_, __, position) => note(`misfit ${position}`),
    addBlock: ({ position, count, numbers }) =>
      note(`${position}+${count}${numbers === stagedDoubles() ? "!" : ""}`),
  };
}

function drain(array, request = PLAIN, nextKind = () => "number", stopsAt = Infinity) {
  const sink = recorder(request, stopsAt);
  new ArrayReader(array, request).drain(sink, nextKind);
  return sink.sent;
}

/** An array that notes each property that is read. */
function watch(array, log: unknown[]) {
  return new Proxy(array, {
    get(target, name) {
      log.push(name);
      return target[name];
    },
  });
}

describe("an array comes", () => {
  test("copied to where the kernels read it, if it has 64 numbers or more", () => {
    expect([63, 64, 8193].map((length) => drain(bare(length)))).toEqual([
      ["0+63"],
      ["0+64!"],
      ["0+8192!", "8192+1!"],
    ]);
    expect(drain([...bare(70), null, 1], SKIPS)).toEqual(["0+72!"]);
  });

  test("gathered 1,024 keys at a time, if it has a selector or other keys", () => {
    const blocks = ["0+1024", "1024+6"];
    expect(drain(bare(1030), { ...PLAIN, selector: Math.abs })).toEqual(blocks);
    expect(drain(Array(1030).fill("a"), PLAIN, () => "text")).toEqual(blocks);
    expect(drain(bare(70), PLAIN, () => "text", 2)).toEqual(["0+0", "misfit 0"]);
  });

  test("gathered from the first item that cannot be copied, which ends a block", () => {
    expect(drain([...bare(70), "a", 1, 2])).toEqual(["0+70", "misfit 70", "71+2"]);
    expect(drain([...bare(70), null, 1])).toEqual(["0+70", "misfit 70", "71+1"]);
    expect(drain([1, "a", 2, 3])).toEqual(["0+1", "misfit 1", "2+2"]);
  });

  test("item by item once no block will do, and where a callback has made it longer", () => {
    expect(drain([1, 2], PLAIN, () => "other")).toEqual([0, 1]);
    const array = [1, 2];
    const selector = (x) => (x < 3 ? array.push(9) : x);
    expect(drain(array, { ...PLAIN, selector })).toEqual(["0+2", 2, 3]);
  });

  test("only until the sink has had enough", () => {
    for (const steps of [1, 2])
      expect(drain([1, "a", 2], PLAIN, undefined, steps)).toHaveLength(steps);
    expect(drain([1, 2, 3], PLAIN, () => "other", 2)).toEqual([0, 1]);
  });

  test("as one block on request, which leaves the reader done unless an item did not fit", () => {
    for (const [array, count, isDone] of [
      [[1, 2], 2, true],
      [[1, "a"], 1, false],
      [bare(8200), 8200, true],
      [[...bare(8200), "a"], 8200, false],
    ]) {
      const reader = new ArrayReader(array, PLAIN);
      const block = reader.read("number", Infinity);
      expect([block.count, reader.isDone]).toEqual([count, isDone]);
      expect(keysOf(block).join()).toBe(array.slice(0, count).join());
    }
    const shrinking = [1, "a"];
    const selector = (item) => (item === "a" ? shrinking.pop() : item);
    const reader = new ArrayReader(shrinking, { ...PLAIN, selector });
    expect([reader.read("number", 2).count, reader.isDone]).toEqual([1, false]);
  });

  test("by a loop over its keys only where a copy cannot serve", () => {
    const gathers = (array) =>
      callsTo(ArrayReader.prototype, "gather", () =>
        new ArrayReader(array, PLAIN).read(undefined, Infinity),
      ).calls;
    expect([[1, 2], bare(8200), ["a"]].map(gathers)).toEqual([0, 0, 1]);
    const spreads = (array) => callsTo(Reflect, "apply", () => drain(array)).calls;
    expect([[1, 2], ["a"], [1, "a", 2]].map(spreads)).toEqual([1, 0, 1]);
  });

  test("in one buffer, which grows if it must and is given back", () => {
    const spare = takeBuffer(0);
    returnBuffer(spare);
    const reader = new ArrayReader(bare(4000), { ...PLAIN, selector: Math.abs });
    const [first, second] = [1024, 1024].map((room) => reader.read("number", room).numbers);
    expect([first === spare, second === spare]).toEqual([true, true]);
    expect(keysOf(reader.read("number", 1500)).at(-1)).toBe(3547.5);
    expect(takeBuffer(0)).toBe(spare);
    returnBuffer(spare);
    drain([1, 2]);
    expect(takeBuffer(0)).toBe(spare);
  });
});

describe("a buffer", () => {
  test("is never lent twice at a time, and serves again once it is back", () => {
    const [first, second] = [takeBuffer(1), takeBuffer(1024)];
    expect([first.length, second.length, first === second]).toEqual([1024, 1024, false]);
    returnBuffer(first);
    expect(takeBuffer(1024)).toBe(first);
  });

  test("that is large is kept, unless the one at hand has half its size", () => {
    // Any large buffer that an earlier call has left is taken away.
    takeBuffer(1025);
    const [small, twice, large] = [2000, 4000, 4001].map(takeBuffer);
    for (const buffer of [small, twice]) returnBuffer(buffer);
    expect([2001, 2000, 2000].map((count) => takeBuffer(count) === small)).toEqual([
      false,
      true,
      false,
    ]);
    for (const buffer of [small, large]) returnBuffer(buffer);
    expect([takeBuffer(1).length, takeBuffer(1025) === large]).toEqual([1024, true]);
  });
});

describe("numbers are copied", () => {
  test("four at a time, and none is read past the end", () => {
    const log = [];
    const doubles = new Proxy([], { set: () => log.push("put") > 0 });
    expect(copierTo(doubles)(watch(bare(20), log), 1, 0, 7)).toBe(7);
    expect(log.join(" ")).toBe("1 2 3 4 put put put put 5 put 6 put 7 put");
  });

  test("by a spread if they are fewer than 64, and by a loop of their storage's own if more", () => {
    const doubles = new Float64Array(64);
    expect([63, 64].map((size) => copyShort(bare(size), size, doubles))).toEqual([true, false]);
    const loops = [copierFor(bare(64), UNBOXED), copierFor([...bare(64), null], BOXED)];
    expect([typeof loops[0], typeof loops[1], loops[0] === loops[1]]).toEqual([
      "function",
      "function",
      false,
    ]);
    expect(copierFor(["a", ...bare(64)], BOXED)).toBeUndefined();
  });
});

describe("a block", () => {
  test("keeps a missing key as a gap only if it may, and takes keys of one kind", () => {
    for (const [key, kind, number] of [
      [5, "number", 5],
      ["a", "text", 0],
      [new Date(7), "date", 7],
    ]) {
      const block = new Block(new Float64Array(3), DOUBLE, 0, true);
      block.kind = undefined;
      const puts = [null, key, NaN].map((each, index) => putKey(block, index, each, 3));
      expect([puts, block.kind, [...block.numbers]]).toEqual([
        [true, true, true],
        kind,
        [NaN, number, NaN],
      ]);
      expect([block.keyAt(1), block.keys?.length]).toEqual([
        key,
        kind === "number" ? undefined : 3,
      ]);
      for (const other of [kind === "text" ? 1 : "a", {}, 1n]) {
        expect(putKey(block, 2, other, 3)).toBe(false);
      }
    }
    expect(putKey(new Block(new Float64Array(1), DOUBLE, 0, false), 0, NaN, 1)).toBe(false);
  });

  test("has an item unless it is empty or all gaps", () => {
    const hasItem = (count, skipsNaN) =>
      Object.assign(new Block(Float64Array.of(NaN, 1), DOUBLE, 0, skipsNaN), { count }).hasItem();
    expect([hasItem(0, false), hasItem(1, false), hasItem(1, true), hasItem(2, true)]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test("of numbers is filled with no step that sets its kind, but for the first", () => {
    for (const kind of ["number", undefined]) {
      let sets = 0;
      const block = new Proxy(Object.assign(new Block(takeBuffer(0), DOUBLE, 1, false), { kind }), {
        set(target, name, value) {
          if (name === "kind") sets++;
          return Reflect.set(target, name, value);
        },
      });
      expect(readKeys([9, -1, -2, -3, 9], UNKNOWN, Math.abs, block, 3)).toBeUndefined();
      expect([keysOf(block), sets]).toEqual([[1, 2, 3], kind ? 0 : 1]);
    }
  });
});

describe("a typed array is sent", () => {
  function send(array, start, count, sink) {
    return sendTyped(sink, array, elementOf(array), { start, count, position: 5, pace: 2 });
  }

  test("64 KiB at a time, until the sink has had enough", () => {
    const array = new Float64Array(3 * 8192);
    const [all, one] = [recorder(), recorder(PLAIN, 1)];
    expect([send(array, 1, 2 * 8192, all), send(array, 1, 2 * 8192, one)]).toEqual([false, true]);
    expect([all.sent, one.sent]).toEqual([["5+8192", "16389+8192"], ["5+8192"]]);
  });

  test("no further than it reaches, if a callback has shrunk it", () => {
    for (const left of [8192 + 10, 8192 + 3, 0]) {
      const buffer = new ArrayBuffer(8 * 30_000, { maxByteLength: 8 * 30_000 });
      const counts = [];
      send(new Float64Array(buffer), 3, 29_000, {
        request: PLAIN,
        addBlock({ count }) {
          counts.push(count);
          buffer.resize(8 * left);
        },
      });
      expect(counts).toEqual(left > 8195 ? [8192, 7] : [8192]);
    }
  });

  test("in place, unless another thread could write to it", () => {
    for (const Class of [ArrayBuffer, SharedArrayBuffer]) {
      const array = new Int16Array(new Class(8)).fill(7, 2);
      const blocks = [];
      send(array.subarray(1), 1, 2, { request: PLAIN, addBlock: (block) => !blocks.push(block) });
      expect([keysOf(blocks[0]), blocks[0].positionAt(1)]).toEqual([[7, 7], 7]);
      const isCopied = blocks[0].numbers.buffer !== array.buffer;
      expect([isCopied, isShared(array.buffer)]).toEqual(Array(2).fill(Class !== ArrayBuffer));
    }
  });
});

describe("a loop over numbers", () => {
  const create = () => new NumberLoops("boxed", ["integers", "doubles", "doubles, no holes"]);
  const holey = planted(bare(64), { 9: undefined });

  test("is chosen by the array's storage, and by its first three items", () => {
    const loops = create();
    const arrays = [[1, 2, 3, 0.5], [1, 2, 0.5], holey];
    expect(arrays.map((array) => loops.for(array, UNBOXED))).toEqual([
      "integers",
      "doubles",
      "doubles",
    ]);
    expect([loops.for([1], BOXED), loops.for([1], UNKNOWN)]).toEqual(["boxed", undefined]);
  });

  test("counts in 32 bits, and so takes no longer array", () => {
    for (const storage of [BOXED, UNBOXED]) {
      const takes = (length) => create().for({ length }, storage) !== undefined;
      expect([takes(2 ** 31 - 1), takes(2 ** 31)]).toEqual([true, false]);
    }
  });

  test("is kept from holes, once a hole has spoilt the one for doubles", () => {
    const loops = create();
    loops.spoil("integers");
    expect(loops.for(holey, UNBOXED)).toBe("doubles");
    loops.spoil("doubles");
    loops.spoil("boxed");
    expect([bare(64), holey].map((array) => loops.for(array, UNBOXED))).toEqual([
      "doubles, no holes",
      undefined,
    ]);
  });
});

describe("a loop over rows", () => {
  const create = () => new HotLoops("shared", ["first", "second"]);

  test("is the shared one where there is no selector", () => {
    const loops = create();
    const chosen = [undefined, "a", undefined].map((selector) => loops.for(selector, 1e6));
    expect(chosen).toEqual(["shared", "first", "shared"]);
  });

  test("is not looked up again for the last hot name", () => {
    const loops = create();
    loops.for("a", 1e5);
    expect(callsTo(loops, "find", () => loops.for("a", 1))).toEqual({ answer: "first", calls: 0 });
  });

  test("forgets its counts once it has 512 names", () => {
    const after = (others) => {
      const loops = create();
      loops.for("a", 99_999);
      for (let name = 0; name < others; name++) loops.for(name, 1);
      return loops.for("a", 1);
    };
    expect([after(511), after(512)]).toEqual(["first", "shared"]);
  });

  test("reads the same in every storage, and no property of a null row", () => {
    for (const storage of [BOXED, UNBOXED, UNKNOWN]) {
      expect([lengthNow([4, 5], storage), itemAt([4, 5], 1, storage)]).toEqual([2, 5]);
    }
    const keys = [null, undefined, "ab"].map((item) => keyOf(item, "length", false));
    expect(keys).toEqual([undefined, undefined, 2]);
  });
});

test("one read of a first item in eight asks for the length too", () => {
  const log = [];
  const array = watch([5], log);
  for (let i = 0; i < 16; i++) expect(readFirst(array)).toBe(5);
  expect(log.filter((name) => name === "length")).toHaveLength(2);
});

test("the storage is probed with one reused value, and an own realm's iterator is not printed", () => {
  storageOf(bare(64));
  const array = bare(64);
  expect(callsTo(Uint32Array, "of", () => storageOf(array)).calls).toBe(0);
  for (const source of [[1], new Int8Array(1)]) {
    const printed = callsTo(Function.prototype, "toString", () => isIndexed(source));
    expect(printed).toEqual({ answer: true, calls: 0 });
  }
});

test("a detached string is an equal one that was cut from a copy", () => {
  expect(callsTo(String.prototype, "slice", () => detach(" ab"))).toEqual({
    answer: " ab",
    calls: 1,
  });
  expect(detach(5)).toBe(5);
});
