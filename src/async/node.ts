// The sources of Node.js, known by their shape: the package imports nothing from it.

import { type Holder, isObject } from "../protocol/hooks.js";

type Method = (...args: unknown[]) => unknown;

export function has<Name extends string>(
  value: unknown,
  ...methods: Name[]
): value is Holder & Record<Name, Method> {
  return isObject(value) && methods.every((name) => typeof value[name] === "function");
}

export function ignore(): void {}

/** An "error" event with no listener ends the process. A stream that is read still throws it. */
export function guardNodeSource(source: unknown): void {
  if (isReadline(source)) {
    listenForError(source);
    // A closed interface no longer listens to its input.
    listenForError(source.input);
  } else if (has(source, "pipe")) listenForError(source);
}

/**
 * Does what the source's iterator leaves undone. That of a stream acts only between two reads, that
 * of a directory only after the first, and that of `readline` never.
 */
export function closeNodeSource(source: unknown, wasRead: boolean): unknown {
  if (isReadline(source)) {
    source.close();
    if (isAbandonedFile(source.input)) destroy(source.input);
  } else if (has(source, "readSync", "closeSync", "close")) {
    if (!wasRead) return source.close();
  } else destroy(source);
  return undefined;
}

function destroy(stream: unknown): void {
  if (!has(stream, "pipe", "destroy")) return;
  // A server's request would take down the socket that the reply needs, so `for await` detaches it
  // first. In HTTP/2 the property is read-only, and the request leaves the socket alone.
  const isRequest = typeof stream.httpVersion === "string" && typeof stream.method === "string";
  if (isRequest && !stream.destroyed) Reflect.set(stream, "socket", null);
  stream.destroy();
}

/** Whether a file would close at its end, which it will not reach since nobody reads it. */
function isAbandonedFile(input: unknown): boolean {
  if (!has(input, "listenerCount") || input.autoClose !== true) return false;
  return input.listenerCount("data") === 0 && input.listenerCount("readable") === 0;
}

/** The interface that a file handle's `readLines` returns has no `question`. */
function isReadline(value: unknown): value is Holder & Record<"close", Method> {
  return has(value, "getPrompt", "close");
}

/** Adds one listener at most, however many calls an emitter is given to. */
function listenForError(emitter: unknown): void {
  if (!has(emitter, "on", "removeListener")) return;
  emitter.removeListener("error", ignore);
  emitter.on("error", ignore);
}
