import { DOUBLE } from "../kernels/element.js";
import { SHORT } from "../kernels/numbers.js";
import { itself, type KeyKind } from "../values/keys.js";
import { Block } from "./block.js";
import { BUFFER_SIZE, returnBuffer, takeBuffer } from "./buffers.js";
import { COPY_SIZE, type Copier, copierFor, copyBlock, copyShort } from "./copy-numbers.js";
import { sendItems } from "./items.js";
import { COPIES } from "./read-keys.copies.js";
import { readKeys } from "./read-keys.loop.js";
import type { BlockRequest, Sink } from "./sink.js";
import { HotLoops } from "./v8/hot-loops.js";
import { lengthNow } from "./v8/rows.js";
import { BOXED, type Storage, storageOf } from "./v8/storage.js";

const loops = /* @__PURE__ */ new HotLoops(readKeys, COPIES);

/** Reads an array as `for…of` would, but in blocks for as long as its keys are of one kind. */
export class ArrayReader {
  /** The array's length at the start. */
  readonly size: number;
  private readonly storage: Storage;
  private buffer: Float64Array | undefined = undefined;
  /** For items that are their own keys, until one is no number. */
  private copier: Copier | undefined;
  private position = 0;
  /** The item that has ended the last block, with its key. */
  private misfit: [item: unknown, key: unknown] | undefined = undefined;

  constructor(
    private readonly array: readonly unknown[],
    private readonly request: BlockRequest,
  ) {
    this.storage = storageOf(array);
    this.size = lengthNow(array, this.storage);
    const copies = request.selector === undefined && this.size >= SHORT;
    this.copier = copies ? copierFor(array, this.storage) : undefined;
  }

  /** Whether the blocks so far have held every item. */
  get isDone(): boolean {
    return this.misfit === undefined && this.position >= lengthNow(this.array, this.storage);
  }

  /** How many items a block holds, unless more are asked for. */
  get blockSize(): number {
    return this.copier ? COPY_SIZE : BUFFER_SIZE;
  }

  /** The next block: `room` items at most, with keys of this kind if one is given. */
  read(kind: KeyKind | undefined, room: number): Block {
    const count = Math.min(room, this.size - this.position);
    const copied = (kind ?? "number") === "number" ? this.copy(count) : undefined;
    const block = copied ?? this.gather(kind, count);
    this.position += block.count;
    return block;
  }

  /**
   * Sends a sink the block that was read last, if any, and all that follows. `nextKind` gives the kind
   * of key that a block must have: undefined for any, and "other" for no more blocks.
   */
  drain(sink: Sink, nextKind: () => KeyKind | undefined, first?: Block): void {
    for (let block = first; ; block = undefined) {
      // What a callback has added to the array goes item by item, as keys of mixed kinds do.
      const end = Math.min(this.size, lengthNow(this.array, this.storage));
      if (!block && (nextKind() === "other" || this.position >= end)) {
        if (!this.isDone) sendItems(sink, this.array, this.position);
        break;
      }
      if (sink.addBlock(block ?? this.read(nextKind(), this.blockSize))) break;
      const { misfit } = this;
      this.misfit = undefined;
      if (misfit && sink.addSelected(misfit[0], misfit[1], this.position++)) break;
    }
    this.close();
  }

  close(): void {
    if (this.buffer) returnBuffer(this.buffer);
  }

  private copy(count: number): Block | undefined {
    const { array, copier, position, request } = this;
    if (request.selector !== undefined) return undefined;
    if (!copier) {
      if (position > 0 || this.storage === BOXED) return undefined;
      const block = this.emptyBlock(count);
      block.count = count;
      return copyShort(array, this.size, block.numbers as Float64Array) ? block : undefined;
    }
    if (count <= COPY_SIZE) {
      const block = copyBlock(copier, array, position, count, request.skips);
      if (!block) this.copier = undefined;
      return block;
    }
    const whole = this.emptyBlock(count);
    for (; whole.count < count; whole.count += Math.min(COPY_SIZE, count - whole.count)) {
      const size = Math.min(COPY_SIZE, count - whole.count);
      const part = copyBlock(copier, array, position + whole.count, size, request.skips);
      if (!part) return undefined;
      (whole.numbers as Float64Array).set(
        (part.numbers as Float64Array).subarray(0, size),
        whole.count,
      );
    }
    return whole;
  }

  private gather(kind: KeyKind | undefined, count: number): Block {
    const { array, storage, request } = this;
    const block = this.emptyBlock(count);
    block.kind = kind;
    if (request.keepsItems) block.items = new Array(count);
    const selector = request.selector ?? itself;
    this.misfit = loops.for(selector, count)(array, storage, selector, block, count);
    return block;
  }

  private emptyBlock(count: number): Block {
    if (!this.buffer || this.buffer.length < count) {
      this.close();
      this.buffer = takeBuffer(count);
    }
    return new Block(this.buffer, DOUBLE, this.position, this.request.hasGaps);
  }
}
