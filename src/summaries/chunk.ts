import { type Feed, takesBlocks } from "../engine/feed.js";
import { lacks } from "../engine/lacking.js";
import { BUFFER_SIZE, returnBuffer, takeBuffer } from "../sources/buffers.js";
import { isIndexed } from "../sources/items.js";
import { HotLoops } from "../sources/v8/hot-loops.js";
import { readLength } from "../sources/v8/read.js";
import { itemAt } from "../sources/v8/rows.js";
import { type Storage, storageOf } from "../sources/v8/storage.js";
import { itself, type Selector, select } from "../values/keys.js";
import { COPIES } from "./read-column.copies.js";
import { readColumn } from "./read-column.loop.js";

const loops = /* @__PURE__ */ new HotLoops(readColumn, COPIES);

/** What a selector makes of the items of a chunk. */
export class Column {
  /** NaN stands for anything that is no ordered number, or has not been read. */
  readonly numbers: Float64Array;
  /** Those values, if there are any, each at its own index. It ends where the reading has. */
  readonly others: readonly unknown[] | undefined;

  constructor(
    private readonly chunk: Chunk,
    readonly selector: Selector,
  ) {
    this.numbers = takeBuffer(chunk.count);
    this.others = loops.for(selector, chunk.count)(chunk, selector, this.numbers);
  }

  /** Whether `numbers` says it all: each value is an ordered number, or a gap that is skipped. */
  isNumbers(skips: boolean): boolean {
    return this.others === undefined || (skips && this.others.every(isGap));
  }

  /** Past the end of `others` this calls the selector, so it must be asked once. */
  at(index: number): unknown {
    const { numbers, others } = this;
    if (others === undefined || numbers[index] === numbers[index]) return numbers[index];
    return index < others.length ? others[index] : select(this.selector, this.chunk.itemAt(index));
  }
}

/** Some neighbouring items of an array, which stay in the cache while one step after the other reads them. */
export class Chunk {
  readonly count: number;
  readonly storage: Storage;
  /** That of the item at hand. */
  index = 0;
  private readonly columns: Column[] = [];

  constructor(
    readonly items: unknown[],
    /** That of the first item, in the source. */
    readonly position: number,
  ) {
    this.count = readLength(items);
    this.storage = storageOf(items);
  }

  itemAt(index: number): unknown {
    return itemAt(this.items, index, this.storage);
  }

  /** Steps that name the same property share its column. A function is called for each of them. */
  column(selector: Selector): Column {
    if (typeof selector !== "function" || selector === itself) {
      for (const column of this.columns) if (column.selector === selector) return column;
    }
    const column = new Column(this, selector);
    this.columns.push(column);
    return column;
  }

  /** The keys of a step, unless its feed must see each item: so it does while a name is in doubt. */
  columnFor({ request, lacking }: Feed): Column | undefined {
    const { selector = itself } = request;
    const isInDoubt = this.position === 0 ? lacks(this.itemAt(0), selector) : lacking?.size;
    return takesBlocks(request) && !isInDoubt ? this.column(selector) : undefined;
  }

  close(): void {
    for (const { numbers } of this.columns) returnBuffer(numbers);
  }
}

/** Whether some items are a plain array, of any realm. The `slice` of a subclass would run its code. */
export function hasChunks(items: unknown): items is unknown[] {
  return Array.isArray(items) && Array.isArray(Object.getPrototypeOf(items)) && isIndexed(items);
}

/** Visits the chunks of an array, until a visit returns true. */
export function eachChunk(array: readonly unknown[], visit: (chunk: Chunk) => unknown): void {
  for (let position = 0; position < readLength(array); ) {
    const items = Array.prototype.slice.call(array, position, position + BUFFER_SIZE);
    const chunk = new Chunk(items, position);
    const stops = visit(chunk);
    chunk.close();
    if (stops === true) return;
    position += chunk.count;
  }
}

/** Whether a value is missing, without a look inside an object. */
export function isGap(value: unknown): boolean {
  return value == null || value !== value;
}
