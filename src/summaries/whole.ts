import { afterHook, NO_HOOK, type Verdict } from "../engine/ask.js";
import { refuseOtherOptions } from "../engine/call.js";
import type { Feed } from "../engine/feed.js";
import { blockElement, scan } from "../engine/scan.js";
import { askSource, iterableOf, refuseSource } from "../engine/walk.js";
import { DOUBLE, type Element, elementOf, lengthOf } from "../kernels/element.js";
import { Block } from "../sources/block.js";
import { isAsyncIterable, isIndexed, isIterable } from "../sources/items.js";
import { sendTyped } from "../sources/typed-array.js";
import type { TypedArray } from "../values/kinds.js";
import { type Chunk, eachChunk, hasChunks } from "./chunk.js";
import { Pass } from "./pass.js";

/** The pass of `summarize`. Hooks answer the steps that they can, and one scan serves the rest. */
export class Whole extends Pass {
  /** Why the source must be scanned, if it must. */
  reason: string | undefined = undefined;

  /** Asks a source that needs no waiting for, and scans it if it must. */
  run(source: unknown): void {
    const { calls } = this;
    const { name } = this.plan;
    // Asking would word the error for one step's function.
    if (isAsyncIterable(source) && !isIterable(source)) refuseSource({ name, source }, NO_HOOK);
    for (this.step = 0; this.step < calls.length; this.step++)
      this.take(askSource(calls[this.step]));
    // The first step that no hook has answered is the one that a source without items fails.
    this.step = this.isDone.indexOf(false);
    if (this.reason === undefined) return;
    const items = iterableOf(calls[this.step] ?? { name, source }, this.reason);
    this.step = -1;
    this.scan(items);
  }

  /** Takes what asking the source has come to, for the step at hand. */
  take(verdict: Verdict): void {
    const { step } = this;
    const call = this.calls[step];
    if (typeof verdict !== "string") {
      this.settle(
        step,
        "answer" in verdict ? verdict.answer : scan(verdict.items, afterHook(call)),
      );
      return;
    }
    refuseOtherOptions(call, verdict);
    call.reduction.checkSource?.(call);
    this.open(step, call.reduction.start(call));
    this.reason ??= verdict;
  }

  /** Gives its result to each step that need not read these items for it, as `len` of an array. */
  settleUnread(items: Iterable<unknown>): void {
    this.eachOpen(({ request: call }, step) => {
      const known = call.reduction.withoutItems?.(items, call);
      if (known !== undefined) this.settle(step, known);
    });
  }

  scan(items: Iterable<unknown>): void {
    this.settleUnread(items);
    const element = isIndexed(items) ? elementOf(items) : undefined;
    if (element) this.scanTyped(items as TypedArray, element);
    else {
      this.begin();
      if (hasChunks(items)) eachChunk(items, (chunk) => this.addChunk(chunk));
      else if (this.isDecided) items[Symbol.iterator]().return?.();
      else this.addEach(items);
    }
  }

  private addEach(items: Iterable<unknown>): void {
    let position = 0;
    for (const item of items) {
      this.add(item, position++);
      if (this.isDecided) return;
    }
  }

  private addChunk(chunk: Chunk): boolean {
    this.eachOpen((feed, step) => this.hear(step, sendChunk(feed, chunk)));
    return this.isDecided;
  }

  /** Steps that take its blocks share each one. Any other is better off with a scan of its own. */
  private scanTyped(array: TypedArray, element: Element): void {
    this.eachOpen((feed, step) => {
      const call = feed.request;
      if (blockElement(array, call) && !call.reduction.holdsAll) feed.begin();
      else this.settle(step, scan(array, call));
    });
    const request = { selector: undefined, keepsItems: false, skips: false, hasGaps: false };
    const sink = { request, addBlock: (block: Block) => this.addBlock(block) };
    sendTyped(sink, array, element, { start: 0, count: lengthOf(array), position: 0, pace: 1 });
  }

  private addBlock(shared: Block): boolean {
    this.eachOpen((feed, step) => {
      const block = new Block(shared.numbers, shared.element, shared.position, feed.request.skips);
      block.count = shared.count;
      block.home = shared.home;
      block.copy = shared.copy;
      this.hear(step, feed.addBlock(block));
      shared.copy = block.copy;
    });
    return this.isDecided;
  }
}

/** Sends a chunk as a block if its keys are numbers, gaps aside, and else item by item. */
function sendChunk(feed: Feed, chunk: Chunk): boolean {
  const { skips, keepsItems } = feed.request;
  const { count, position } = chunk;
  const column = chunk.columnFor(feed);
  if (column?.isNumbers(skips)) {
    const block = new Block(column.numbers, DOUBLE, position, skips);
    block.count = count;
    if (keepsItems) block.items = chunk.items;
    return feed.addBlock(block);
  }
  for (let i = 0; i < count; i++) {
    const item = chunk.itemAt(i);
    const isDecided = column
      ? feed.addSelected(item, column.at(i), position + i)
      : feed.add(item, position + i);
    if (isDecided) return true;
  }
  return false;
}
