import { isAsyncIterable, isIterable } from "../sources/items.js";
import { closeNodeSource, has } from "./node.js";

type Step = IteratorResult<unknown>;

/** The part of a web stream in use. Some browsers cannot iterate one. */
interface WebStream {
  getReader(): {
    read(): Promise<Step>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** What the async scan can read. */
export type Openable = Iterable<unknown> | AsyncIterable<unknown> | WebStream;

/** An open source. */
export interface Cursor {
  next(): Step | Promise<Step>;
  /** Closes the source, even while a `next` is pending. */
  close(): Promise<void>;
}

export function isOpenable(value: unknown): value is Openable {
  return isAsyncIterable(value) || isIterable(value) || isWebStream(value);
}

/** Starts to read a source. */
export function open(source: Openable): Cursor {
  const iterator = isWebStream(source)
    ? readWebStream(source)
    : isAsyncIterable(source)
      ? source[Symbol.asyncIterator]()
      : source[Symbol.iterator]();
  let wasRead = false;
  const leave = async (): Promise<unknown> => iterator.return?.();
  const release = async (): Promise<unknown> => closeNodeSource(source, wasRead);
  return {
    next() {
      wasRead = true;
      return iterator.next();
    },
    async close() {
      await Promise.all([leave(), release()]);
    },
  };
}

function isWebStream(value: unknown): value is WebStream {
  return has(value, "getReader", "pipeTo");
}

/** A stream's own iterator would queue its `return` behind a read that has stalled. */
function readWebStream(stream: WebStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  const onStep = (step: Step): Step => {
    if (step.done) reader.releaseLock();
    return step;
  };
  const onError = (error: unknown): never => {
    reader.releaseLock();
    throw error;
  };
  return {
    next: () => reader.read().then(onStep, onError),
    async return(): Promise<Step> {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { done: true, value: undefined };
    },
  };
}
