import type { Selector } from "../values/keys.js";
import type { Block } from "./block.js";

/** What a source must know of a call to make blocks for it. */
export interface BlockRequest {
  /** What makes an item's key: the one of `of` and `key` that is given. */
  readonly selector: Selector | undefined;
  /** Whether a block needs its items beside their keys. */
  readonly keepsItems: boolean;
  /** Whether a missing key is left out. */
  readonly skips: boolean;
  /** Whether it is a gap in a block: left out, or placed by way of its item. */
  readonly hasGaps: boolean;
}

/** Where a source sends its items. Each method returns true once no later item can matter. */
export interface Sink {
  readonly request: BlockRequest;
  add(item: unknown, position: number): boolean;
  /** Takes an item to which the request's selector has been applied already. */
  addSelected(item: unknown, selected: unknown, position: number): boolean;
  /** The source may overwrite the block afterwards. */
  addBlock(block: Block): boolean;
}
