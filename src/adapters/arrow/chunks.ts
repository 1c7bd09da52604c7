import { DOUBLE, type Element, elementOf, viewOf } from "../../kernels/element.js";
import { Block } from "../../sources/block.js";
import { BUFFER_SIZE, returnBuffer, takeBuffer } from "../../sources/buffers.js";
import type { Sink } from "../../sources/sink.js";
import { sendTyped } from "../../sources/typed-array.js";
import type { NumberArray, TypedArray } from "../../values/kinds.js";
import type { Chunk, Column } from "./column.js";

/** Sends a sink a readable column. Its nulls, which are to be skipped, become gaps. */
export function sendColumn(sink: Sink, column: Column): void {
  let position = 0;
  for (const chunk of column.data) {
    const { length, nullCount, nullBitmap } = chunk;
    const values = chunk.values as TypedArray;
    const element = elementOf(values) as Element;
    if (nullCount === 0 || !nullBitmap?.length) {
      sendTyped(sink, values, element, { start: 0, count: length, position, pace: 1 });
    } else (element.big ? sendBetweenNulls : sendWithGaps)(sink, chunk, nullBitmap, position);
    position += length;
  }
}

/** Copying a block and marking its gaps costs less than a block for each stretch between nulls. */
function sendWithGaps(sink: Sink, chunk: Chunk, bitmap: Uint8Array, position: number): void {
  const values = chunk.values as NumberArray;
  const element = elementOf(values) as Element;
  const doubles = takeBuffer(BUFFER_SIZE);
  for (let start = 0; start < chunk.length; start += BUFFER_SIZE) {
    const block = new Block(doubles, DOUBLE, position + start, true);
    block.count = Math.min(BUFFER_SIZE, chunk.length - start);
    doubles.set(viewOf(values, element, start, block.count) as NumberArray);
    markNulls(doubles, block.count, bitmap, chunk.offset + start);
    sink.addBlock(block);
  }
  returnBuffer(doubles);
}

/** Writes NaN for each null among `count` items, of which the first has the bit `from`. */
function markNulls(doubles: Float64Array, count: number, bitmap: Uint8Array, from: number): void {
  for (let at = -(from % 8), byte = Math.floor(from / 8); at < count; at += 8, byte++) {
    for (let nulls = ~bitmap[byte] & 0xff; nulls !== 0; nulls &= nulls - 1) {
      const index = at + 31 - Math.clz32(nulls & -nulls);
      if (index >= 0 && index < count) doubles[index] = NaN;
    }
  }
}

/** No bigint can mark a gap. */
function sendBetweenNulls(sink: Sink, chunk: Chunk, bitmap: Uint8Array, position: number): void {
  const values = chunk.values as TypedArray;
  const element = elementOf(values) as Element;
  const isValid = (bit: number): boolean => (bitmap[Math.floor(bit / 8)] & (1 << (bit % 8))) !== 0;
  for (let start = 0, end = 0; start < chunk.length; start = ++end) {
    while (end < chunk.length && isValid(chunk.offset + end)) end++;
    sendTyped(sink, values, element, {
      start,
      count: end - start,
      position: position + start,
      pace: 1,
    });
  }
}
