import { type Holder, isObject } from "../protocol/hooks.js";
import { isAsyncIterable, isIterable } from "../sources/items.js";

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
export interface Reader {
  next(): Step | Promise<Step>;
  /** Closes the source, once however often it is called, and even while a `next` is pending. */
  close(): Promise<void>;
}

export function isOpenable(value: unknown): value is Openable {
  return isAsyncIterable(value) || isIterable(value) || isWebStream(value);
}

/** Starts to read a source. */
export function open(source: Openable): Reader {
  const iterator = isWebStream(source)
    ? readWebStream(source)
    : isAsyncIterable(source)
      ? source[Symbol.asyncIterator]()
      : source[Symbol.iterator]();
  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    const returned = iterator.return?.();
    if (isObject(source)) closeNodeSource(source);
    await returned;
  };
  return { next: () => iterator.next(), close: () => (closing ??= close()) };
}

function isWebStream(value: unknown): value is WebStream {
  return isObject(value) && has(value, "getReader", "pipeTo");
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

/**
 * The iterator of a Node.js stream destroys it only between two reads, and that of `readline`
 * leaves it open.
 */
function closeNodeSource(source: Holder): void {
  if (has(source, "pipe", "destroy")) source.destroy();
  else if (has(source, "question", "close")) source.close();
}

function has<Name extends string>(
  value: Holder,
  ...methods: Name[]
): value is Holder & Record<Name, () => unknown> {
  return methods.every((name) => typeof value[name] === "function");
}
