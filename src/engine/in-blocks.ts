import { DECLINE } from "../protocol/symbols.js";
import { ArrayReader } from "../sources/array-reader.js";
import { readLength } from "../sources/v8/read.js";
import type { KeyKind } from "../values/keys.js";
import { Feed, takesBlocks } from "./feed.js";
import type { Call } from "./reduction.js";
import { answerOfBlock, fitsOneBlock } from "./scan.js";

/** The `ofArray` of a reduction whose accumulator takes blocks. */
export function inBlocks(array: readonly unknown[], call: Call): unknown {
  const kind = nextKind(call, undefined);
  // The loops count in 32 bits.
  if (kind === "other" || readLength(array) >= 2 ** 31) return DECLINE;
  const reader = new ArrayReader(array, call);
  const { size } = reader;
  const first = fitsOneBlock(call, size, reader.blockSize) ? reader.read(kind, size) : undefined;
  const answer = first && reader.isDone ? answerOfBlock(first, call) : undefined;
  if (answer !== undefined) {
    reader.close();
    return answer;
  }
  const feed = new Feed(call).begin();
  reader.drain(feed, () => nextKind(call, feed.seen), first);
  return feed.result();
}

/** The kind of key that an array's next block must have, after keys of the kind `seen`. */
function nextKind(call: Call, seen: KeyKind | undefined): KeyKind | undefined {
  if (!takesBlocks(call) || seen === "bigint") return "other";
  if (call.reduction.blocks === "keys") return seen;
  return seen === undefined || seen === "number" ? "number" : "other";
}
