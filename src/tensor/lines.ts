// A tensor as a source: its lines go to an accumulator as blocks.
import type { Call } from "../engine/reduction.js";
import { answerOfBlock, fitsOneBlock } from "../engine/scan.js";
import { scanBlocks } from "../engine/scan-blocks.js";
import { DOUBLE, type Element, elementOf } from "../kernels/element.js";
import { BLOCK_BYTES } from "../kernels/numbers.js";
import { Block } from "../sources/block.js";
import { BUFFER_SIZE, returnBuffer, takeBuffer } from "../sources/buffers.js";
import type { Sink } from "../sources/sink.js";
import { isShared, sendTyped } from "../sources/typed-array.js";
import type { NumberArray } from "../values/kinds.js";
import { sizeOf, type View } from "./layout.js";
import { type Axis, eachLine, LONG_LINE, memoryRoute, rowMajorRoute } from "./route.js";

/** Reduces every item of a view. */
export function reduceWhole(view: View, call: Call): unknown {
  if (sizeOf(view.shape) === 0) return scanBlocks(call, () => {});
  // An error is that of the first item in row-major order.
  const isFree = call.reduction.takesAnyOrder && call.missing !== "throw";
  const route = isFree ? memoryRoute(view) : rowMajorRoute(view);
  return scanBlocks(call, (sink) =>
    eachLine(route, Infinity, (address, position) =>
      sendLine(sink, view.data, address, position, route.line),
    ),
  );
}

/** Makes the function that reduces the line at an address, as a source of its own. */
export function lineReducer(
  data: NumberArray,
  line: Axis,
  call: Call,
): (address: number) => unknown {
  const { length, stride } = line;
  const { buffer, byteOffset } = data;
  const isInPlace =
    stride === 1 &&
    length >= LONG_LINE &&
    elementOf(data) === DOUBLE &&
    !isShared(buffer) &&
    !call.reduction.holdsAll;
  const isOneBlock = fitsOneBlock(call, length, isInPlace ? BLOCK_BYTES / 8 : LONG_LINE - 1);
  return (address) => {
    if (isOneBlock) {
      const doubles = isInPlace
        ? new Float64Array(buffer, byteOffset + 8 * address, length)
        : takeBuffer(length);
      const block = new Block(doubles, DOUBLE, 0, call.skips);
      block.count = length;
      if (!isInPlace) copyLine(data, address, stride, length, doubles);
      const answer = answerOfBlock(block, call);
      if (!isInPlace) returnBuffer(doubles);
      if (answer !== undefined) return answer;
    }
    return scanBlocks(call, (sink) => sendLine(sink, data, address, 0, line));
  };
}

/** Copies `count` items that lie `stride` apart to the front of `doubles`. */
export function copyLine(
  data: NumberArray,
  address: number,
  stride: number,
  count: number,
  doubles: Float64Array,
): void {
  if (stride === 1 && count >= LONG_LINE) doubles.set(data.subarray(address, address + count));
  else for (let i = 0; i < count; i++) doubles[i] = data[address + i * stride];
}

/** A long line of neighbours is read in place. Returns true once no later item can matter. */
function sendLine(
  sink: Sink,
  data: NumberArray,
  address: number,
  position: number,
  { length, stride, pace }: Axis,
): boolean {
  if (stride === 1 && length >= LONG_LINE) {
    const stretch = { start: address, count: length, position, pace };
    return sendTyped(sink, data, elementOf(data) as Element, stretch);
  }
  const doubles = takeBuffer(BUFFER_SIZE);
  let isDecided = false;
  for (let done = 0; done < length && !isDecided; done += BUFFER_SIZE) {
    const block = new Block(doubles, DOUBLE, position + done * pace, sink.request.skips);
    block.count = Math.min(BUFFER_SIZE, length - done);
    block.pace = pace;
    copyLine(data, address + done * stride, stride, block.count, doubles);
    isDecided = sink.addBlock(block);
  }
  returnBuffer(doubles);
  return isDecided;
}
