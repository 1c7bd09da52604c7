import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { countFrom, protocol, range } from "shortfold";
import { rolling, running, summarize, summarizeBy } from "shortfold/async";
import { describe, expect, test, vi } from "vitest";
import { watched } from "../support/calls.js";
import { collect, slowly } from "./support.js";

const total = (r) => r.sum();
const later = async (x) => x;
const stalled = () => new Readable({ objectMode: true, read() {} });

const CALLS = {
  summarize: (source, plan, options?) => summarize(source, plan, options),
  summarizeBy: async (source, plan, options?) =>
    (await summarizeBy(source, async () => 0, plan, options)).get(0),
  rolling: async (source, plan, options?) =>
    (await collect(rolling(source, 9, plan, options))).at(-1),
  running: async (source, plan, options?) => (await collect(running(source, plan, options))).at(-1),
};

describe.each(Object.entries(CALLS))("%s", (name, call) => {
  test("awaits items, of, key and initial", async () => {
    const plan = (r) => ({
      a: r.sum({ of: later, initial: later(10) }),
      b: r.min({ key: async (x) => -x }),
      c: r.max({ key: [later] }),
      d: r.any(later),
    });
    expect(await call([later(1), 2], plan)).toEqual({ a: 13, b: 2, c: 2, d: true });
  });

  test("reads every line of a readline", async () => {
    const lines = createInterface({ input: Readable.from(["a\nbb\n", "ccc\n"]) });
    expect(await call(lines, (r) => r.sum({ of: "length" }))).toBe(6);
  });

  test("an error names the step, and closes the source", async () => {
    const source = watched([1, null, 2]);
    await expect(call(source, (r) => ({ a: r.len(), b: r.sum(later) }))).rejects.toThrow(
      new RegExp(`^${name}: step "b".*item 1`),
    );
    expect(source).toMatchObject({ taken: 2, closed: 1 });
    const gaps = watched([null]);
    await expect(call(gaps, (r) => r.max({ missing: "skip" }))).rejects.toThrow("empty");
  });

  test("bad arguments reject, and a stream's error is not left uncaught", async () => {
    await expect(call(createReadStream("absent"), () => {})).rejects.toThrow("no step");
    await expect(call([], total, { signal: 1 })).rejects.toThrow("AbortSignal");
    await expect(call(5, total)).rejects.toThrow("cannot scan");
    await expect(call(createReadStream("absent"), total)).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("a signal interrupts a stalled source, and closes it", async () => {
    for (const signal of [AbortSignal.abort("stop"), AbortSignal.timeout(5)]) {
      const source = stalled();
      await expect(call(source, total, { signal })).rejects.toSatisfy(
        (reason) => reason === signal.reason,
      );
      expect(source.destroyed).toBe(true);
    }
  });
});

test("summarize awaits hooks, hands them its signal, and then scans nothing", async () => {
  const { signal } = new AbortController();
  const max = vi.fn(async () => 7);
  const source = {
    [protocol.accepts]: ["signal"],
    [protocol.max]: max,
    [protocol.sum]: async () => 2,
  };
  const plan = (r) => ({ a: r.max(), b: r.sum({ initial: later(1) }) });
  expect(await summarize(source, plan, { signal })).toEqual({ a: 7, b: 3 });
  expect(max).toHaveBeenCalledExactlyOnceWith({ signal });
  expect(await summarize(range(1e15), (r) => r.len())).toBe(1e15);
  expect(await summarize(Float64Array.of(1, 2), (r) => ({ a: r.len(), b: r.mean() }))).toEqual({
    a: 2,
    b: 1.5,
  });
});

test("over is awaited", async () => {
  expect(await collect(rolling(slowly([1, 2, 9]), 5, total, { over: later }))).toEqual([1, 3, 9]);
});

describe.each([
  ["rolling", (source) => rolling(source, 9, total)],
  ["running", (source) => running(source, total)],
])("%s yields as it reads", (_, sums) => {
  test("so it serves an endless source", async () => {
    const seen = [];
    for await (const sum of sums(countFrom(1))) if (seen.push(sum) === 3) break;
    expect(seen).toEqual([1, 3, 6]);
  });

  test.each([0, 2])("and leaving after %i items closes that", async (count) => {
    const source = watched([1, 2, 3, 4]);
    const summaries = sums(source);
    for (let i = 0; i < count; i++) await summaries.next();
    await summaries.return();
    expect(source).toMatchObject({ taken: count, closed: 1 });
    expect(await summaries.next()).toEqual({ done: true, value: undefined });
  });
});

test("a pipeline that fails closes the source, also while that is stalled", async () => {
  const source = stalled();
  source.push(1);
  const totals = Readable.from(running(source, total));
  await new Promise((resolve) => totals.once("data", resolve));
  await new Promise((resolve) => totals.destroy(new Error("no more")).on("error", resolve));
  expect(source.destroyed).toBe(true);

  const unread = stalled();
  await expect(running(unread, total).throw(new Error("never"))).rejects.toThrow("never");
  expect(unread.destroyed).toBe(true);
});

test("to leave after an abort is no error", async () => {
  const controller = new AbortController();
  const source = Readable.from([1, 2, 3]);
  for await (const _ of running(source, total, { signal: controller.signal })) {
    controller.abort();
    break;
  }
  await vi.waitFor(() => expect(source.destroyed).toBe(true));
});
