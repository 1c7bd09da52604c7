import { DOUBLE } from "../kernels/element.js";
import { itself, type KeyKind } from "../values/keys.js";
import { Block } from "./block.js";
import { BUFFER_SIZE, returnBuffer, takeBuffer } from "./buffers.js";
import { COPIES } from "./read-keys.copies.js";
import { readKeys } from "./read-keys.loop.js";
import type { BlockRequest, Sink } from "./sink.js";
import { type Copier, copierFor } from "./v8/copiers.js";
import { HotLoops } from "./v8/hot-loops.js";
import { itemAt, lengthNow } from "./v8/rows.js";
import { type Storage, storageOf } from "./v8/storage.js";

const loops = /* @__PURE__ */ new HotLoops(readKeys, COPIES);

/** Reads an array as `for…of` would, but in blocks for as long as its keys are of one kind. */
export class ArrayReader {
  private readonly storage: Storage;
  private readonly size: number;
  private readonly buffer: Float64Array;
  /** For items that are their own keys, until one is no number. */
  private copier: Copier | undefined;
  private position = 0;
  /** The item that has ended the last block, with its key. */
  private misfit: [item: unknown, key: unknown] | undefined = undefined;

  /** A block holds up to `room` items. */
  constructor(
    private readonly array: readonly unknown[],
    private readonly request: BlockRequest,
    private readonly room: number = BUFFER_SIZE,
  ) {
    const storage = storageOf(array);
    const size = lengthNow(array, storage);
    this.size = size;
    this.storage = storage;
    this.buffer = takeBuffer(room);
    this.copier = request.selector === undefined ? copierFor(array, size, storage) : undefined;
  }

  /** Whether the blocks so far have held every item. */
  get isDone(): boolean {
    return this.misfit === undefined && this.position >= this.array.length;
  }

  /** The next block, of this kind of key if one is given. It overwrites the one before. */
  read(kind: KeyKind | undefined): Block {
    const { array, storage, request, buffer, position } = this;
    const block = new Block(buffer, DOUBLE, position, request.skips);
    const room = Math.min(this.room, this.size - position);
    const takesNumbers = kind === undefined || kind === "number";
    if (takesNumbers && this.copier?.(array, position, room, buffer, request.skips))
      block.count = room;
    else {
      this.copier = undefined;
      block.kind = kind;
      if (request.keepsItems) block.items = new Array(room);
      const selector = request.selector ?? itself;
      this.misfit = loops.for(selector, room)(array, storage, selector, block, room);
    }
    this.position += block.count;
    return block;
  }

  /** Sends a sink the block that was read last, if any, and all that follows. */
  drain(sink: Sink, first?: Block): void {
    const { array, storage } = this;
    for (let block = first; ; block = undefined) {
      if (!block && this.position >= array.length) break;
      const { kind } = sink;
      // What a callback has added to the array goes item by item, as keys of mixed kinds do.
      if (!block && (kind === "other" || this.position >= this.size)) {
        const position = this.position++;
        if (sink.add(itemAt(array, position, storage), position)) break;
        continue;
      }
      block ??= this.read(kind);
      if (sink.addBlock(block)) break;
      const { misfit } = this;
      this.misfit = undefined;
      if (misfit && sink.addSelected(misfit[0], misfit[1], this.position++)) break;
    }
    this.close();
  }

  /** Sends a sink the items from a position on. */
  drainFrom(position: number, sink: Sink): void {
    this.position = position;
    this.drain(sink);
  }

  close(): void {
    returnBuffer(this.buffer);
  }
}
