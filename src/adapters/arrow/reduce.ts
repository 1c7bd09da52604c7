import { createCall } from "../../engine/call.js";
import { Feed } from "../../engine/feed.js";
import type { Reduction } from "../../engine/reduction.js";
import type { HookOptions } from "../../protocol/register.js";
import { DECLINE } from "../../protocol/symbols.js";
import { sendColumn } from "./chunks.js";
import { type Column, isReadable } from "./column.js";

/** What a hook returns for a column: the answer, undefined if it has no item, or `DECLINE`. */
export function reduceColumn(
  reduction: Reduction,
  column: Column,
  { last, missing }: HookOptions,
): unknown {
  if (!isReadable(column, missing)) return DECLINE;
  const feed = new Feed(createCall(reduction, column, { last, missing, default: undefined }));
  sendColumn(feed, column);
  return feed.result();
}
