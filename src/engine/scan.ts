import { MAX_COLLECTED } from "../errors.js";
import { DOUBLE, type Element, elementOf, lengthOf } from "../kernels/element.js";
import { SHORT } from "../kernels/numbers.js";
import { DECLINE } from "../protocol/symbols.js";
import { Block } from "../sources/block.js";
import { returnBuffer, takeBuffer } from "../sources/buffers.js";
import { isIndexed, sendItems } from "../sources/items.js";
import { sendTyped } from "../sources/typed-array.js";
import type { NumberArray, TypedArray } from "../values/kinds.js";
import { Feed, isRefused, takesBlocks } from "./feed.js";
import { isMisnamed } from "./lacking.js";
import type { Call } from "./reduction.js";

/** Drives items into a call's accumulator. An early answer or an error closes their iterator. */
export function scan(items: Iterable<unknown>, call: Call): unknown {
  if (Array.isArray(items) && isIndexed(items)) return scanArray(items, call);
  const known = call.reduction.withoutItems?.(items, call);
  if (known !== undefined) return known;
  const element = blockElement(items, call);
  if (element) return scanTyped(items as TypedArray, element, call);
  const feed = new Feed(call).begin();
  let position = 0;
  for (const item of items) if (feed.add(item, position++)) break;
  return feed.result();
}

/** `scan`, for an array that iterates as it is indexed. */
export function scanArray(array: readonly unknown[], call: Call): unknown {
  const { reduction } = call;
  const known = reduction.withoutItems?.(array, call);
  if (known !== undefined) return known;
  const isPlain = !call.keys && !isMisnamed(array, call.selector);
  const answer = reduction.ofArray && isPlain ? reduction.ofArray(array, call) : DECLINE;
  if (answer !== DECLINE) return answer;
  const feed = new Feed(call).begin();
  sendItems(feed, array, 0);
  return feed.result();
}

function scanTyped(array: TypedArray, element: Element, call: Call): unknown {
  const count = lengthOf(array);
  if (!element.big && fitsOneBlock(call, count, SHORT - 1)) {
    const buffer = takeBuffer(count);
    buffer.set(array as NumberArray);
    const block = new Block(buffer, DOUBLE, 0, call.skips);
    block.count = count;
    const answer = answerOfBlock(block, call);
    returnBuffer(buffer);
    if (answer !== undefined) return answer;
  }
  const feed = new Feed(call).begin();
  sendTyped(feed, array, element, { start: 0, count, position: 0, pace: 1 });
  return feed.result();
}

/**
 * Describes the items of a typed array that a call can take in blocks. An empty one is left to its
 * iterator, which tells it from one that has lost its buffer.
 */
export function blockElement(items: unknown, call: Call): Element | undefined {
  const element = elementOf(items);
  if (!element || call.selector !== undefined || !takesBlocks(call)) return undefined;
  return isIndexed(items) && lengthOf(items as TypedArray) > 0 ? element : undefined;
}

/** Whether `ofBlock` may take so many items, of `room` items at most. */
export function fitsOneBlock({ reduction, initial }: Call, count: number, room: number): boolean {
  if (reduction.ofBlock === undefined || initial !== undefined) return false;
  return count <= (reduction.holdsAll ? MAX_COLLECTED : room);
}

/** What `ofBlock` makes of a block that holds every item. */
export function answerOfBlock(block: Block, call: Call): unknown {
  return !block.hasItem() || isRefused(block, call)
    ? undefined
    : call.reduction.ofBlock?.(block, call);
}
