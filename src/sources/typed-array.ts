import { type Element, lengthOf, placeOf } from "../kernels/element.js";
import { BLOCK_BYTES } from "../kernels/numbers.js";
import { homeOf } from "../kernels/stage.js";
import type { TypedArray } from "../values/kinds.js";
import { Block } from "./block.js";
import type { Sink } from "./sink.js";

/** Where some neighbours in a typed array stand in their source. */
export interface Stretch {
  /** The index of the first in the array. */
  readonly start: number;
  readonly count: number;
  /** The position of the first in the source, and the distance from one position to the next. */
  readonly position: number;
  readonly pace: number;
}

/** Sends a sink a stretch of a typed array, in place. Returns true once no later item can matter. */
export function sendTyped(
  sink: Pick<Sink, "request" | "addBlock">,
  array: TypedArray,
  element: Element,
  { start, count, position, pace }: Stretch,
): boolean {
  const size = BLOCK_BYTES / element.bytes;
  const [buffer, offset] = placeOf(array);
  const home = homeOf(buffer);
  const mustCopy = isShared(buffer);
  for (let done = 0; done < count; done += size) {
    // Another thread cannot shrink a buffer, but a hook of an earlier item can.
    const length = Math.min(size, count - done, lengthOf(array) - start - done);
    if (length <= 0) break;
    // As `viewOf` does, which would look the buffer up for each block.
    const view = new element.Class(buffer, offset + (start + done) * element.bytes, length);
    const block = new Block(
      mustCopy ? view.slice() : view,
      element,
      position + done * pace,
      sink.request.skips,
    );
    block.count = length;
    block.pace = pace;
    block.home = home;
    if (sink.addBlock(block)) return true;
  }
  return false;
}

/** An accumulator may read a block twice, and another thread write to such a buffer in between. */
export function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === "SharedArrayBuffer";
}
