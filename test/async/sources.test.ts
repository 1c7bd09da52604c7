import { execFileSync } from "node:child_process";
import { getEventListeners } from "node:events";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import * as plain from "shortfold";
import { all, any, len, max, min, minmax, nlargest, product, sorted, sum } from "shortfold/async";
import { describe, expect, test } from "vitest";
import { watched } from "../support/calls.ts";

const { countFrom, cycle, DECLINE, protocol, range, repeat, UnboundedError } = plain;
const FAULT = new Error("the source's own");
const never = () => new Promise(() => {});

/** Sources that give 1, 2 and 3 and then stall, with a way to see that they were closed. */
const STALLING = {
  "a cursor"() {
    const items = [1, 2, 3];
    let closed = 0;
    const iterator = {
      next: async () => (items.length > 0 ? { value: items.shift() } : never()),
      return: async () => ({ done: ++closed }),
    };
    return [{ [Symbol.asyncIterator]: () => iterator }, () => closed === 1];
  },
  "a Node.js stream"() {
    const stream = new PassThrough({ objectMode: true });
    for (const item of [1, 2, 3]) stream.write(item);
    return [stream, () => stream.destroyed];
  },
  "a web stream"() {
    let cancelled = false;
    const stream = new ReadableStream({
      start: (queue) => [1, 2, 3].map((item) => queue.enqueue(item)),
      cancel() {
        cancelled = true;
      },
    });
    return [stream, () => cancelled && !stream.locked];
  },
  readline() {
    const lines = createInterface(new PassThrough());
    setImmediate(() => lines.input.write("1\n2\n3\n"));
    return [lines, () => lines.closed];
  },
};

describe.each(Object.entries(STALLING))("%s is closed", (_, make) => {
  test("on an early answer", async () => {
    const [source, isClosed] = make();
    expect([await any(source, (x) => x > 1), isClosed()]).toEqual([true, true]);
  });

  test("on an error", async () => {
    const [source, isClosed] = make();
    await expect(max(source, { of: (x) => (x > 1 ? null : x) })).rejects.toThrow("(item 1)");
    expect(isClosed()).toBe(true);
  });

  test("on an abort while it is stalled", async () => {
    const [source, isClosed] = make();
    const controller = new AbortController();
    const of = (x) => (x > 2 ? setTimeout(() => controller.abort(FAULT)) && 0 : 0);
    await expect(sum(source, { of, signal: controller.signal })).rejects.toBe(FAULT);
    expect(isClosed()).toBe(true);
  });

  test("on an abort while a key is stalled", async () => {
    const [source, isClosed] = make();
    const signal = AbortSignal.timeout(1);
    await expect(max(source, { key: never, signal })).rejects.toHaveProperty(
      "name",
      "TimeoutError",
    );
    expect(isClosed()).toBe(true);
  });

  test("by a signal that has already aborted", async () => {
    const [source, isClosed] = make();
    await expect(len(source, { signal: AbortSignal.abort(FAULT) })).rejects.toBe(FAULT);
    expect(isClosed()).toBe(true);
  });

  test("when no item is wanted", async () => {
    const [source, isClosed] = make();
    expect([await nlargest(0, source), isClosed()]).toEqual([[], true]);
  });
});

test("a source's own error passes through", async () => {
  async function* failing() {
    yield 1;
    throw FAULT;
  }
  const web = Readable.toWeb(Readable.from(failing()));
  for (const source of [failing(), Readable.from(failing()), web]) {
    await expect(sum(source)).rejects.toBe(FAULT);
  }
  expect(web.locked).toBe(false);
});

test("a source that ends or throws is not closed again, and a web stream is unlocked", async () => {
  const ended = watched([1, 2]);
  const thrown = Object.assign(watched([]), { next: () => Promise.reject(FAULT) });
  const web = Readable.toWeb(Readable.from([1, 2]));
  expect([await sum(ended), await sum(web), web.locked]).toEqual([3, 3, false]);
  await expect(sum(thrown)).rejects.toBe(FAULT);
  expect([ended.closed, thrown.closed]).toEqual([0, 0]);
});

test("a failure to close hides no earlier error, but is not itself hidden", async () => {
  const source = () => Object.assign(watched([null, 1]), { return: () => Promise.reject(FAULT) });
  await expect(max(source())).rejects.toThrow(TypeError);
  await expect(all(source())).rejects.toBe(FAULT);
});

test("readline loses no line", async () => {
  const lines = createInterface(Readable.from(["a\nccc\n", "bb"]));
  expect(await sorted(lines, { key: "length" })).toEqual(["a", "bb", "ccc"]);
});

test("items, of and key are awaited, one item at a time and once each", async () => {
  const log = [];
  const logged = (name) => async (x) => {
    await sleep(0);
    log.push(name + x);
    return x + 1;
  };
  const options = { of: logged("of"), key: logged("key"), initial: 0 };
  expect(await max([Promise.resolve(5), 1], options)).toBe(6);
  expect(log).toEqual(["key0", "of5", "key6", "of1", "key2"]);
  expect(await any([1, 2], async () => false)).toBe(false);
  expect(await product([2, Promise.resolve(3)])).toBe(6);
});

test("an item that rejects closes a plain iterator", async () => {
  const source = watched([Promise.reject(FAULT), 1]);
  await expect(sum(source)).rejects.toBe(FAULT);
  expect(source.closed).toBe(1);
});

test("hooks are awaited, with the library's options around them", async () => {
  const remote = { [protocol.min]: async () => 2, [protocol.max]: async () => 7 };
  expect(await minmax(remote, { initial: 9, signal: new AbortController().signal })).toEqual([
    2, 9,
  ]);
  expect(await max({ [protocol.max]: async () => undefined }, { default: 0 })).toBe(0);
  expect(await max(Object.assign([4], { [protocol.max]: async () => DECLINE }))).toBe(4);
  expect(await max(range(1e12))).toBe(1e12 - 1);
  await expect(sum(remote)).rejects.toThrow("not iterable");
  await expect(max(remote, { signal: AbortSignal.abort(FAULT) })).rejects.toBe(FAULT);
});

test("a hook gets the signal if it accepts it, and is interrupted either way", async () => {
  const seen = [];
  const hook = (options) => seen.push(options) && never();
  const signal = AbortSignal.timeout(1);
  const sources = [
    { [protocol.max]: hook },
    { [protocol.max]: hook, [protocol.accepts]: ["signal"] },
  ];
  const outcomes = await Promise.allSettled(sources.map((source) => max(source, { signal })));
  expect(outcomes.map(({ reason }) => reason)).toEqual([signal.reason, signal.reason]);
  expect(seen).toEqual([{}, { signal }]);
});

test("a timer can abort an endless source that never waits", async () => {
  const options = { of: (x) => x < 0, signal: AbortSignal.timeout(1) };
  await expect(any(countFrom(), options)).rejects.toHaveProperty("name", "TimeoutError");
});

test("an endless cycle answers with async selectors, and a plain call refuses them", async () => {
  const negate = async (x) => -x;
  expect(await max(cycle([2, 1, 3]), { key: negate, initial: 5 })).toBe(1);
  expect(await nlargest(2, cycle([2, 1]), { of: negate, key: negate })).toEqual([-2, -2]);
  expect(await sum(repeat(2, 1e12), negate)).toBe(-2e12);
  await expect(min(countFrom(), { key: negate })).rejects.toThrow(UnboundedError);
  expect(() => plain.max(cycle([1, 2]), { key: negate })).toThrow("shortfold/async");
});

test("a signal keeps no listener", async () => {
  const { signal } = new AbortController();
  await sum(Readable.from([1]), { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("bad arguments reject, and leave the source unread", async () => {
  const source = watched([1]);
  await expect(max(source, { signal: 1 })).rejects.toThrow("must be an AbortSignal");
  await expect(max(source, { axis: 0 })).rejects.toThrow('unknown option "axis"');
  await expect(max({ a: 1 })).rejects.toThrow("Object.values");
  await expect(max(Promise.resolve([1]))).rejects.toThrow("await it");
  expect([source.taken, source.closed]).toEqual([0, 0]);
  expect(() => plain.max([1], { signal: AbortSignal.abort() })).toThrow('unknown option "signal"');
});

test("the example prints the longest lines of a file", () => {
  const args = ["--import", "tsx", "examples/longest-lines.ts", ".gitignore", "1"];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" })).toBe(
    "23\tsrc/kernels/binaries.ts\n",
  );
});
