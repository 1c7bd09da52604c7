// Vitest fails the run on any uncaught error or unhandled rejection.

import { getEventListeners, once } from "node:events";
import { createReadStream } from "node:fs";
import { open, opendir } from "node:fs/promises";
import http from "node:http";
import http2 from "node:http2";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { protocol } from "shortfold";
import { any, len, max, nlargest, sum } from "shortfold/async";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Reader } from "../../src/async/reader.ts";
import { watched } from "../support/calls.ts";

const FAULT = new Error("the user's own");
const never = () => new Promise(() => {});
const aborted = { signal: AbortSignal.abort(FAULT) };
const closed = (stream) => new Promise((resolve) => stream.on("close", resolve));
const fail = () => Promise.reject(FAULT);

afterEach(() => vi.restoreAllMocks());

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Each sends a body that never ends, and returns the reply. */
const POST = {
  async "HTTP/1"(handle) {
    const request = http.request(await listen(http.createServer(handle)), { method: "POST" });
    onTestFinished(() => void request.destroy());
    request.write("a\n");
    return text((await once(request, "response"))[0]);
  },
  async "HTTP/2"(handle) {
    const session = http2.connect(await listen(http2.createServer(handle)));
    onTestFinished(() => session.destroy());
    const request = session.request({ ":method": "POST" });
    request.write("a\n");
    return String(await once(request, "data"));
  },
};

describe.each(Object.entries(POST))("an %s server can reply", (_, post) => {
  test.each(
    Object.entries({
      "an early answer": (request) => any(request, () => true),
      "an error": (request) => sum(request, fail),
      "an abort while stalled": (request) => len(request, { signal: AbortSignal.timeout(10) }),
      "an earlier abort": (request) => len(request, aborted),
      "wanting no item": (request) => nlargest(0, request),
      "reading lines": (request) => any(createInterface(request)),
      "reading a web stream": (request) => any(Readable.toWeb(request)),
    }),
  )("after %s", async (_, read) => {
    const reply = await post(async (request, response) => {
      await Promise.allSettled([read(request)]);
      await sleep(2);
      response.end("reply");
    });
    expect(reply).toBe("reply");
  });
});

test("leaving a client's response closes its connection", async () => {
  const url = await listen(http.createServer((_, response) => response.write("a")));
  const [response] = await once(http.get(url), "response");
  const { socket } = response;
  expect([await any(response), socket.destroyed]).toEqual([true, true]);
});

test("a duplex is destroyed, unless its iterator is told not to", async () => {
  const [left, kept] = [new PassThrough(), new PassThrough()];
  for (const duplex of [left, kept]) duplex.write("a");
  await any(left);
  await any(kept.iterator({ destroyOnReturn: false }));
  expect([left.destroyed, kept.destroyed]).toEqual([true, false]);
});

describe.each(
  Object.entries({
    "an earlier abort": (source) => sum(source, aborted),
    "a refused option": (source) => max(source, { last: 1 }),
    "an unknown option": (source) => max(source, { axis: 1 }),
    "a refused n": (source) => nlargest(-1, source),
    "wanting no item": (source) => nlargest(0, source),
    "a hook's answer": (source) => max(Object.assign(source, { [protocol.max]: () => 1 })),
    "a failed initial": (source) => max(source, { initial: fail() }),
  }),
)("after %s", (_, call) => {
  test.each([(file) => file, createInterface])("a stream's error is caught (%#)", async (wrap) => {
    const file = createReadStream("absent");
    await Promise.allSettled([call(wrap(file)), closed(file)]);
    expect(file.errored).toHaveProperty("code", "ENOENT");
  });

  test("a list's rejection is handled", async () => {
    const uncaught = vi.fn();
    process.on("unhandledRejection", uncaught);
    await Promise.allSettled([call([1, fail()])]);
    await sleep(0);
    process.off("unhandledRejection", uncaught);
    expect(uncaught).not.toHaveBeenCalled();
  });
});

test("the input of readline stays open, and may fail after the call", async () => {
  const input = new PassThrough();
  for (let i = 0; i < 3; i++) await nlargest(0, createInterface(input));
  expect([input.destroyed, input.listenerCount("error")]).toEqual([false, 1]);
  await closed(input.destroy(FAULT));
});

test.each(
  Object.entries({
    "an array": (slow, failed) => sum([slow, failed]),
    "a Set": (slow, failed) => sum(new Set([slow, failed])),
    "a Map": (slow, failed) => sum(new Map(Object.entries({ slow, failed })), { of: 1 }),
    arguments: (slow, failed) => max(slow, failed),
    "a list after initial": (slow, failed) => max([failed], { initial: slow }),
    initial: (slow, initial) => max({ [protocol.max]: () => slow }, { initial }),
  }),
)("a promise in %s may reject while an earlier one is awaited", async (_, call) => {
  await expect(call(sleep(5, 1), fail())).rejects.toBe(FAULT);
  const foreign = runInNewContext("Promise.reject(FAULT)", { FAULT });
  await expect(call(sleep(5, 1), foreign)).rejects.toBe(FAULT);
});

test("an early answer starts no lazy thenable, and drains no iterator", async () => {
  const then = vi.fn();
  class Lazy extends Promise {
    constructor() {
      super(() => {});
    }
  }
  const source = watched([1, 2, 3]);
  expect(await any([1, fail(), { then }, Object.assign(new Lazy(), { then })])).toBe(true);
  expect([await any(source), source.taken, then.mock.calls]).toEqual([true, 1, []]);
});

test("a generator that aborts is closed, and the promise that it yields is handled", async () => {
  const controller = new AbortController();
  const cleanUp = vi.fn();
  function* source() {
    try {
      controller.abort(FAULT);
      yield fail();
    } finally {
      cleanUp();
    }
  }
  await expect(sum(source(), { signal: controller.signal })).rejects.toBe(FAULT);
  expect(cleanUp).toHaveBeenCalledOnce();
});

test("an abort closes a file, the file under readline, and a directory", async () => {
  for (const read of ["createReadStream", "readLines"]) {
    const handle = await open(import.meta.filename);
    const done = closed(handle);
    const options = { of: never, signal: AbortSignal.timeout(5) };
    const source = handle[read]({ highWaterMark: 1 });
    await expect(sum(source, options)).rejects.toThrow();
    await done;
    expect([handle.fd, (source.input ?? source).readableEnded]).toEqual([-1, false]);
  }
  const directory = await opendir(import.meta.dirname);
  await expect(len(directory, aborted)).rejects.toBe(FAULT);
  await expect(async () => directory.read()).rejects.toHaveProperty("code", "ERR_DIR_CLOSED");
});

test("an abort during a hook closes the source", async () => {
  const source = Object.assign(new PassThrough(), { [protocol.max]: never });
  await expect(max(source, { signal: AbortSignal.timeout(1) })).rejects.toThrow();
  expect(source.destroyed).toBe(true);
});

test.each([0, 1000])("a timer stops busy items soon, after %i fast ones", async (fast) => {
  let now = 1;
  vi.spyOn(Date, "now").mockImplementation(() => now);
  const controller = new AbortController();
  const of = (position) => {
    if (position >= fast && ++now === 21) setTimeout(() => controller.abort(FAULT));
    return 1;
  };
  const positions = Array(fast + 300).keys();
  await expect(sum(positions, { of, signal: controller.signal })).rejects.toBe(FAULT);
  expect(now).toBeLessThan(45);
});

test("fast items seldom read the clock, and a stopped clock still lets a timer abort", async () => {
  let [looks, items] = [0, 0];
  vi.spyOn(Date, "now").mockImplementation(() => ++looks && 1);
  const options = { of: () => ++items, signal: AbortSignal.timeout(1) };
  await expect(sum(Array(1e6).keys(), options)).rejects.toHaveProperty("name", "TimeoutError");
  expect(looks).toBeLessThan(items / 10);
});

test("a reader resumes where it stopped, and an abort between two reads closes it", async () => {
  const controller = new AbortController();
  const source = watched(["a", Promise.resolve("b"), "c"]);
  const reader = new Reader(source, controller.signal);
  const seen = [];
  const takeOne = (item, position) => seen.push(item + position) > 0;
  expect([await reader.read(takeOne), await reader.read(takeOne)]).toEqual([true, true]);
  controller.abort(FAULT);
  await sleep(0);
  expect([seen, source.closed]).toEqual([["a0", "b1"], 1]);
  await expect(reader.read(takeOne)).rejects.toBe(FAULT);
  await reader.close();
  expect([source.closed, getEventListeners(controller.signal, "abort")]).toEqual([1, []]);
});
